package org.cobeam.phy.spi;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CarrierTest {
    @Property(seed = "1", tries = 500)
    void theNextUplinkSlotIsTheFirstThatIsNotDownlink(
            @ForAll @IntRange(min = 10, max = 999) int perMille,
            @ForAll @IntRange(min = -2000, max = 1_000_000) int slot) {
        Carrier carrier = new Carrier(3.5e9, 10e6, 1, 15e3, perMille / 1000.0);
        long expected = slot;
        while (carrier.isDownlink(expected)) {
            expected++;
        }
        assertThat(carrier.nextUplinkSlot(slot)).isEqualTo(expected);
    }
}
