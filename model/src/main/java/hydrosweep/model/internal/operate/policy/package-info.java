/** Water values that are trained under uncertainty, and the operator who goes by them. */
@NullMarked
package hydrosweep.model.internal.operate.policy;

import org.jspecify.annotations.NullMarked;
