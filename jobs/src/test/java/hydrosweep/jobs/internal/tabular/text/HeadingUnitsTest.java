package hydrosweep.jobs.internal.tabular.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingUnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Discharge[ls-1]                | l/s
            Q_l_s                          | l/s
            flow_m3s                       | m3/s
            Q (m3 s**-1)                   | m3/s
            cubic feet per second          | cfs
            Site 10 m3/s                   | m3/s
            Gauge 103 cfs                  | cfs
            m3/s from 2 million acres      | m3/s
            10 x 10 km grid, m3/s          | m3/s
            Old Mill cfs                   | cfs
            Q (cfs) Mill Creek             | cfs
            Storage (million acre-feet)    | maf
            Storage, 1,000 AF              | kaf
            Storage (acre-feet, thousands) | kaf
            Volume (10⁶ m³)                | hm3
            Volume (x10^6 m3)              | hm3
            Hacim (milyon m³)              | hm3
            Volume (Mill. m3)              | hm3
            Volume ('000 m3)               | ML
            Zufluss (Mio. m³/Monat)        | hm3
            Inflow (M.Cum)                 | hm3
            Inflow (M m3)                  | hm3
            Discharge (cu.m./sec)          | m3/s
            Volume (dam³)                  | ML
            Volume (10^9 m3)               | km3
            Flow (1000 m3/d)               | ML/d
            mrro (kg m-2 s-1)              | mm/s
            streamflow_mm_day              | mm/day
            Volume m3 x 10^6               | hm3, 0.000001 m3
            """)
    void aUnitIsUnderstoodWithItsMultiplier(String heading, String units) {
        assertThat(HeadingUnits.ofWater(heading).stream()
                        .map(named -> named.unit().label())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(units);
        HeadingUnits.ofWater(heading)
                .forEach(named ->
                        assertThat(InflowUnit.parse(named.unit().label())).isEqualTo(named.unit()));
    }

    @Test
    void aVolumeForAnUnknownTimeIsNoVolume() {
        assertThat(HeadingUnits.ofWater("Debit (m3/detik)")).singleElement().matches(named -> named.unit() == null);
    }

    @Test
    void anAmountInATitleIsNoUnit() {
        assertThat(HeadingUnits.ofTitle("Upper (capacity 700 hm3), inflows")).isEmpty();
        assertThat(HeadingUnits.ofTitle("Inflows 1967-2006 hm3")).hasSize(1);
        assertThat(HeadingUnits.ofTitle("Inflows in 1000 m3")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dam3",
                "X100",
                "Flow (Mill Creek)",
                "Thousand Springs",
                "Mill Hall",
                "Flow u/s",
                "Flow (d/s)",
                "Dam (A-1)",
                "dd/mm/yyyy",
                "AFS",
                "Gauge (103)",
                "in/out"
            })
    void aNameIsNoUnit(String heading) {
        assertThat(HeadingUnits.ofWater(heading)).isEmpty();
        assertThat(HeadingUnits.multiplier(heading)).isNull();
        assertThat(HeadingUnits.unitLike(heading)).isNull();
    }
}
