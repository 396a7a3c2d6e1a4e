package hydrosweep.model.cascade;

import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallDams.months;
import static hydrosweep.model.SmallDams.steps;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.cascade.Seasonal.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import hydrosweep.model.schedule.Options;
import java.util.List;
import org.junit.jupiter.api.Test;

class BlocksTest {
    private static final List<String> IDS = List.of("peak", "day", "night");

    @Test
    void theLastBlockTakesTheRestAndRoundingLeavesItEmpty() {
        Blocks blocks = Blocks.of(IDS, List.of(months(0.25, 0.7), months(0.5, 0.3)));

        assertThat(blocks.share(steps(3), 0, 2)).isEqualTo(0.25);
        assertThat(blocks.share(steps(3), 1, 2)).isZero();
        assertThat(blocks.share(steps(3), 2, 2)).isOne();
    }

    @Test
    void withoutBlocksAStepIsOneWithoutAnId() {
        assertThat(Blocks.none().count()).isOne();
        assertThat(Blocks.none().id(0)).isNull();
        assertThat(Blocks.none().share(steps(1), 0, 0)).isOne();
    }

    @Test
    void impossibleSharesAndTwinsAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Blocks.of(IDS, List.of(constant(0.5))));
        assertThatIllegalArgumentException().isThrownBy(() -> Blocks.of(List.of("a", "a"), List.of(constant(0.5))));
        assertThatIllegalArgumentException().isThrownBy(() -> Blocks.of(IDS, List.of(constant(17), constant(0))));
        Options overfull = Options.defaults().withBlocks(Blocks.of(IDS, List.of(months(0, 0.75), constant(0.5))));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> network(dam("a")).with(overfull).inflow("a", 1, 1).solve())
                .withMessage("The blocks' shares add up to 1.25 in FEBRUARY");
    }
}
