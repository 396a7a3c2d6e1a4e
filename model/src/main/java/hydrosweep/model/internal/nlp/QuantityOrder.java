package hydrosweep.model.internal.nlp;

import java.util.Arrays;

/**
 * The order in which the method keeps a program's quantities. Those that it treats alike stand together, so that its
 * loops need no index of their own.
 */
final class QuantityOrder {
    /** ABOVE has a lower bound, and BELOW an upper one. In this order all upper bounds are successive. */
    enum Group {
        VARIABLE_FREE,
        VARIABLE_ABOVE,
        VARIABLE_BETWEEN,
        VARIABLE_BELOW,
        SUM_BELOW,
        SUM_BETWEEN,
        SUM_ABOVE,
        SUM_ELASTIC,
        EQUATION,
        SUM_FREE,
        FUNCTION,
        CONSTANT
    }

    /** By place. */
    final int[] quantities;

    final int[] ofQuantity;

    /** The variables begin at 0. The bounded sums follow, and with the equations the unknowns end. */
    final int firstSum;

    final int firstEquation;
    final int unknowns;
    final int firstFunction;
    final int firstConstant;

    private final int[] firstOfGroup = new int[Group.values().length + 1];

    @SuppressWarnings("EnumOrdinal") // The groups' order is their meaning.
    QuantityOrder(int[] kinds) {
        for (int kind : kinds) {
            firstOfGroup[groupOf(kind).ordinal() + 1]++;
        }
        for (int group = 1; group < firstOfGroup.length; group++) {
            firstOfGroup[group] += firstOfGroup[group - 1];
        }
        int[] next = firstOfGroup.clone();
        quantities = new int[kinds.length];
        ofQuantity = new int[kinds.length];
        for (int quantity = 0; quantity < kinds.length; quantity++) {
            ofQuantity[quantity] = next[groupOf(kinds[quantity]).ordinal()]++;
            quantities[ofQuantity[quantity]] = quantity;
        }
        firstSum = first(Group.SUM_BELOW);
        firstEquation = first(Group.EQUATION);
        unknowns = first(Group.SUM_FREE);
        firstFunction = first(Group.FUNCTION);
        firstConstant = first(Group.CONSTANT);
    }

    private static Group groupOf(int kind) {
        return switch (kind) {
            case Program.VARIABLE -> Group.VARIABLE_FREE;
            case Program.VARIABLE | Program.HAS_LOWER -> Group.VARIABLE_ABOVE;
            case Program.VARIABLE | Program.HAS_LOWER | Program.HAS_UPPER -> Group.VARIABLE_BETWEEN;
            case Program.VARIABLE | Program.HAS_UPPER -> Group.VARIABLE_BELOW;
            case Program.INEQUALITY | Program.HAS_UPPER -> Group.SUM_BELOW;
            case Program.INEQUALITY | Program.HAS_LOWER | Program.HAS_UPPER -> Group.SUM_BETWEEN;
            case Program.INEQUALITY | Program.HAS_LOWER -> Group.SUM_ABOVE;
            case Program.INEQUALITY -> Group.SUM_ELASTIC;
            case Program.EQUATION -> Group.EQUATION;
            case Program.SUM -> Group.SUM_FREE;
            case Program.FUNCTION -> Group.FUNCTION;
            default -> Group.CONSTANT;
        };
    }

    @SuppressWarnings("EnumOrdinal")
    int first(Group group) {
        return firstOfGroup[group.ordinal()];
    }

    int[] of(int[] someQuantities) {
        return Arrays.stream(someQuantities)
                .map(quantity -> ofQuantity[quantity])
                .toArray();
    }
}
