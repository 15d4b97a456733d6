package org.cobeam.mac.internal.backhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.junit.jupiter.api.Test;

class BitBufferTest {
    @Property(seed = "1")
    void fieldsRoundTripAndCostExactlyTheirBits(@ForAll List<@IntRange(max = 63) Integer> widths, @ForAll long seed) {
        RandomStream random = new RandomKey(seed).stream();
        List<Long> values = widths.stream()
                .map(width -> random.nextLong() & ((1L << width) - 1))
                .toList();
        BitBuffer buffer = new BitBuffer();
        for (int i = 0; i < 20; i++) {
            buffer.write(Long.MAX_VALUE, 63);
        }
        buffer.reset(0, 0);
        IntStream.range(0, widths.size()).forEach(i -> buffer.write(values.get(i), widths.get(i)));
        buffer.writeFloat(-1.5);

        assertThat(buffer.sizeBits())
                .isEqualTo(widths.stream().mapToInt(width -> width).sum() + 32);
        assertThat(widths.stream().map(buffer::read).toList()).isEqualTo(values);
        assertThat(buffer.readFloat()).isEqualTo(-1.5);
        assertThatThrownBy(() -> buffer.read(1)).hasMessageContaining("0 left");
    }

    @Test
    void aValueTooWideForItsFieldIsRefused() {
        assertThatThrownBy(() -> new BitBuffer().write(4, 2)).hasMessageContaining("does not fit");
    }
}
