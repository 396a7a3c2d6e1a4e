/** Operation by guide curves and target releases, without an optimiser. */
@NullMarked
package hydrosweep.model.internal.operate.rules;

import org.jspecify.annotations.NullMarked;
