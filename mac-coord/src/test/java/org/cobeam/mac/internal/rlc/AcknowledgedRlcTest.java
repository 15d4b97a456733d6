package org.cobeam.mac.internal.rlc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.rig.MacRig;
import org.cobeam.mac.spi.rlc.Rlc;
import org.cobeam.mac.spi.rlc.RlcSettings;
import org.cobeam.mac.trace.PacketEvent;
import org.junit.jupiter.api.Test;

class AcknowledgedRlcTest {
    private static final int HEADER_BYTES = 6;
    private static final long STATUS_DELAY_NS = 15;

    @Property(seed = "1")
    void underAnyLossesEveryPacketArrivesOnceAndInOrder(
            @ForAll long seed, @ForAll @IntRange(max = 80) int lossPercent) {
        RandomStream random = new RandomKey(seed).stream();
        Ends ends = new Ends();
        ArrayDeque<Long> underWay = new ArrayDeque<>();
        long offeredBytes = 0;
        long receivedBytes = 0;
        for (long now = 0; now < 50_000 && (now < 100 || ends.queue.pendingPackets() > 0); now++) {
            if (now < 100 && random.nextBoolean()) {
                int bytes = random.nextInt(1, 400);
                ends.queue.offer(bytes, now, null);
                offeredBytes += bytes;
            }
            while (!underWay.isEmpty() && random.nextBoolean()) {
                boolean received = random.nextInt(100) >= lossPercent;
                long bytes = underWay.remove();
                receivedBytes += received ? bytes : 0;
                ends.rlc.resolve(received, now);
            }
            ends.rlc.beginSlot(now);
            if (ends.rlc.waitingBytes() > 0) {
                int blockBytes = random.nextInt(300);
                underWay.add(ends.rlc.fill(blockBytes, now));
                assertThat(underWay.getLast()).isBetween(0L, (long) Math.max(0, blockBytes - HEADER_BYTES));
            }
            assertThat(ends.deliveredBytes)
                    .isLessThanOrEqualTo(receivedBytes)
                    .isEqualTo(offeredBytes - ends.queue.pendingBytes());
        }
        assertThat(ends.sequences)
                .isEqualTo(LongStream.range(0, ends.offered).boxed().toList());
        assertThat(receivedBytes).as("no byte crosses twice").isEqualTo(offeredBytes);
        assertThat(ends.rlc.waitingBytes()).isZero();
    }

    @Test
    void eachPieceOfAPacketPaysForAHeader() {
        Ends ends = new Ends();
        IntStream.range(0, 3).forEach(packet -> ends.queue.offer(100, 0, null));
        assertThat(ends.rlc.waitingBytes()).isEqualTo(318);
        assertThat(ends.rlc.fill(HEADER_BYTES, 0)).isZero();
        assertThat(ends.rlc.fill(150, 0)).isEqualTo(138);
        assertThat(ends.rlc.waitingBytes()).isEqualTo(162 + 12);
        assertThat(ends.rlc.fill(174, 0)).isEqualTo(162);
    }

    @Test
    void aLossIsRepairedAfterTheStatusReportAndHoldsUpLaterPackets() {
        Ends ends = new Ends();
        ends.queue.offer(100, 0, null);
        ends.queue.offer(50, 0, null);
        ends.rlc.fill(106, 0);
        ends.rlc.fill(106, 0);
        ends.rlc.resolve(false, 1);
        ends.rlc.resolve(true, 2);
        ends.rlc.beginSlot(STATUS_DELAY_NS);
        assertThat(ends.rlc.waitingBytes()).isZero();
        ends.queue.offer(70, 0, null);
        ends.rlc.beginSlot(1 + STATUS_DELAY_NS);
        assertThat(ends.rlc.fill(106, 16)).isEqualTo(100);
        assertThat(ends.sequences).isEmpty();
        ends.rlc.resolve(true, 17);
        assertThat(ends.sequences).containsExactly(0L, 1L);
    }

    @Test
    void headersCostTheirShareOfAFullBuffer() {
        MacRig rig = MacRig.of("link=shannon", "cells=1");
        double plain = rig.run().values().get("cell_throughput_mbps");
        double acknowledged = rig.with("rlc={type: acknowledged, header: 100 B}")
                .run()
                .values()
                .get("cell_throughput_mbps");
        // A slot holds 1500 + 100 bytes for each packet, and one more header for the packet that it cuts.
        assertThat(acknowledged).isCloseTo((plain - 0.8) * 1500 / 1600, withinPercentage(0.1));
    }

    private static final class Ends implements PacketQueue.Listener {
        final PacketQueue queue = new PacketQueue(1_000_000, this);
        final Rlc rlc = new AcknowledgedRlc(
                queue, new RlcSettings(RlcSettings.Delivery.ACKNOWLEDGED, HEADER_BYTES, STATUS_DELAY_NS));
        final List<Long> sequences = new ArrayList<>();
        long offered;
        long deliveredBytes;

        @Override
        public long offered(int bytes, long arrivalNs) {
            return offered++;
        }

        @Override
        public void resolved(
                long sequence, int bytes, long arrivalNs, long timeNs, PacketEvent.Outcome outcome, Object tag) {
            assertThat(outcome).isEqualTo(PacketEvent.Outcome.DELIVERED);
            sequences.add(sequence);
            deliveredBytes += bytes;
        }
    }
}
