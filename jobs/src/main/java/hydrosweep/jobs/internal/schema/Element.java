package hydrosweep.jobs.internal.schema;

import hydrosweep.model.cascade.Cascade;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The whole cascade, or one of its reservoirs, groups, junctions or links.
 *
 * @param index among those of its kind
 * @param id null for the whole cascade
 */
public record Element(ElementKind kind, int index, @Nullable String id) implements Serializable {
    public static final Element CASCADE = new Element(ElementKind.CASCADE, 0, null);

    public static List<Element> of(Cascade cascade, ElementKind kind) {
        List<String> ids = kind.ids(cascade);
        return kind == ElementKind.CASCADE
                ? List.of(CASCADE)
                : IntStream.range(0, ids.size())
                        .mapToObj(index -> new Element(kind, index, ids.get(index)))
                        .toList();
    }

    /** Kind by kind. */
    public static List<Element> of(Cascade cascade) {
        return Stream.of(ElementKind.values())
                .flatMap(kind -> of(cascade, kind).stream())
                .toList();
    }

    /** The indices of the reservoirs whose figures add up to this element's, rising. */
    public int[] reservoirs(Cascade cascade) {
        return switch (kind) {
            case CASCADE -> IntStream.range(0, cascade.size()).toArray();
            case RESERVOIR -> new int[] {index};
            case GROUP ->
                cascade.groups().get(index).reservoirs().stream()
                        .mapToInt(cascade::indexOf)
                        .sorted()
                        .toArray();
            case JUNCTION, LINK -> new int[0];
        };
    }
}
