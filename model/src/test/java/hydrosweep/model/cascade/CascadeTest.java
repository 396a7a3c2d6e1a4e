package hydrosweep.model.cascade;

import static hydrosweep.model.SmallDams.dam;
import static hydrosweep.model.SmallNetwork.link;
import static hydrosweep.model.SmallNetwork.network;
import static hydrosweep.model.SmallNetwork.pump;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import hydrosweep.model.SmallNetwork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CascadeTest {
    private static Reservoir linked(String id, String downstream) {
        return dam(id).downstream(downstream).build();
    }

    @Test
    void allThatLiesAboveADamComesJustBeforeItInAnyListing() {
        List<Reservoir> forest = new ArrayList<>(List.of(
                linked("a", null),
                linked("b", "a"),
                linked("c", "a"),
                linked("d", "c"),
                linked("e", "b"),
                linked("f", null)));

        for (int seed = 0; seed < 10; seed++) {
            Collections.shuffle(forest, new Random(seed));
            Cascade cascade = Cascade.of(forest);

            assertThat(cascade.reservoirs()).extracting(Reservoir::id).containsExactly("e", "b", "d", "c", "a", "f");
            assertThat(IntStream.range(0, 6).map(cascade::downstreamOf).toArray())
                    .containsExactly(1, 4, 3, 4, -1, -1);
            assertThat(cascade.indexOf("d")).isEqualTo(2);
        }
    }

    @Test
    void loopsLooseEndsAndTwinsAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cascade.of(List.of(linked("a", "b"), linked("b", "a"), linked("c", null))))
                .withMessageEndingWith("[a, b]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cascade.of(List.of(linked("a", "nowhere"))))
                .withMessageEndingWith("[a]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cascade.of(List.of(linked("a", null), linked("a", null))))
                .withMessageEndingWith("id a");
    }

    /** The dam a above the junctions gorge and town, and those above the dam b. The dam c is on another river. */
    private static SmallNetwork valley() {
        return network(dam("a").downstream("gorge"), dam("b"), dam("c"))
                .with(Junction.builder("gorge").downstream("town").hasInflow(false))
                .with(Junction.builder("town").downstream("b"));
    }

    @Test
    void junctionsAreNoReservoirsAndOnlyThoseWithInflowAreSites() {
        Cascade cascade = valley().cascade();

        assertThat(cascade.size()).isEqualTo(3);
        assertThat(cascade.downstreamOf(0)).isEqualTo(1);
        assertThat(cascade.indexOf("town")).isEqualTo(-1);
        assertThat(cascade.reservoirAtOrBelow("gorge")).isEqualTo(1);
        assertThat(cascade.sites())
                .containsExactly(new Site("a", 1), new Site("town", 2), new Site("b", -1), new Site("c", -1));
    }

    @Test
    void aPointComesAfterAllThatReachItByGravity() {
        Cascade cascade = valley().with(link("tunnel", "c", "gorge", 1))
                .with(pump("b", "a", 1))
                .cascade();

        assertThat(cascade.points()).extracting(RiverPoint::id).containsExactly("a", "c", "gorge", "town", "b");
    }

    @Test
    void aPumpIsPaidByTheDamThatItFillsOrElseDrains() {
        Cascade cascade = valley().cascade();

        assertThat(cascade.payerOf(pump("c", "gorge", 1).build())).isEqualTo(cascade.indexOf("b"));
        assertThat(cascade.payerOf(pump("a", null, 1).build())).isEqualTo(cascade.indexOf("a"));
    }

    @Test
    void faultyNetworksAreRefusedByName() {
        Map.of(
                        "without a pump: a -> gorge -> town -> b -> a", valley().with(link("l", "b", "a", 1)),
                        "l names sea, which is no reservoir or junction", valley().with(link("l", "b", "sea", 1)),
                        "Two elements have the id town", valley().with(link("town", "a", "b", 1)),
                        "each once, not [a, town]", valley().with(Group.of("g", List.of("a", "town"))),
                        "each once, not [a, a]", valley().with(Group.of("g", List.of("a", "a"))))
                .forEach((message, network) -> assertThatIllegalArgumentException()
                        .isThrownBy(network::cascade)
                        .withMessageEndingWith(message));
    }
}
