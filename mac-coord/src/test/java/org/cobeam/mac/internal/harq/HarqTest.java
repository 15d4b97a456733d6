package org.cobeam.mac.internal.harq;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.internal.meter.NetworkMeter;
import org.cobeam.mac.internal.meter.UserMeter;
import org.cobeam.mac.internal.rlc.PacketQueue;
import org.cobeam.mac.internal.rlc.UnacknowledgedRlc;
import org.cobeam.mac.spi.Window;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.phy.spi.Carrier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives one link by hand. MCS 0 needs −6.1 dB with an ideal receiver, and its error curve is a cliff. */
class HarqTest {
    private static final NrLink SETTINGS =
            new NrLink(2, 0, 0.1, 4, 16, 4_000_000, 5_000_000, 4_000_000, 12, 12, null, NrLink.Cqi.SINR);
    private final LinkLayer link = SETTINGS.open(new Carrier(3.5e9, 10e6, 1, 15e3, 1), 0);
    private final List<String> fates = new ArrayList<>();
    private final LinkAdaptation adaptation = new LinkAdaptation(link, 1);
    private final PacketQueue queue = new PacketQueue(1_000_000, new PacketQueue.Listener() {
        @Override
        public long offered(int bytes, long arrivalNs) {
            return 0;
        }

        @Override
        public void resolved(
                long sequence, int bytes, long arrivalNs, long timeNs, PacketEvent.Outcome outcome, Object tag) {
            fates.add(tag + " " + outcome + " at " + timeNs);
        }
    });
    private final Transmitter harq = link.transmitter(
            new UnacknowledgedRlc(queue),
            adaptation,
            new UserMeter(new NetworkMeter(new Window(0, 100), 1)),
            new RandomKey(1));

    @Test
    void chaseCombiningAddsSinrsAndLaterPacketsWaitTheirTurn() {
        adaptation.reset(0.01, 1);
        queue.offer(201, 0, "first");
        queue.offer(201, 0, "second");
        // Three copies at −10 dB make −5.2 dB, two only −7 dB. The second packet gets through at once.
        run(20, slot -> slot == 1 ? 100 : 0.1);
        assertThat(fates).containsExactly("first DELIVERED at 9", "second DELIVERED at 9");
    }

    @Test
    void aBlockIsLostAfterItsLastTransmission() {
        adaptation.reset(0.01, 1);
        queue.offer(100, 0, "only");
        run(20, slot -> 0.01);
        assertThat(fates).containsExactly("only LINK_FAILURE at 13");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e6})
    void theBlockSizeDoesNotDependOnTheComingSinr(double sinr) {
        adaptation.reset(0.01, 1);
        queue.offer(100_000, 0, "large");
        // MCS 0 on 52 resource blocks carries 1,608 bits.
        assertThat(harq.transmit(0, 0, grant(sinr))).isEqualTo(201);
    }

    @Test
    void aHandoverEmptiesTheSoftBuffer() {
        adaptation.reset(0.01, 1);
        queue.offer(201, 0, "only");
        // Three copies at −10 dB are needed. Those of slots 0 and 4 go with the old cell, which leaves 8, 12 and 16.
        for (int slot = 0; slot < 20; slot++) {
            if (slot == 6) {
                harq.changeCell();
            }
            harq.beginSlot(slot, slot);
            harq.transmit(slot, slot, grant(0.1));
        }
        assertThat(fates).containsExactly("only DELIVERED at 17");
    }

    @Test
    void inTddFeedbackAndReportsWaitForAnUplinkSlot() {
        // DDDDU: what could be sent in slot 3 goes in slot 4, and what could be sent in slot 5 goes in slot 9.
        Carrier tdd = new Carrier(3.5e9, 10e6, 1, 15e3, 0.8);
        NrLayer layer = (NrLayer) SETTINGS.open(tdd, 0);
        assertThat(LongStream.range(0, 4).map(layer::feedbackSlot)).containsExactly(5L, 5L, 10L, 10L);
        assertThat(layer.reporting().arrivalSlot(5)).isEqualTo(10);
    }

    private void run(int slots, IntToDoubleFunction sinr) {
        for (int slot = 0; slot < slots; slot++) {
            harq.beginSlot(slot, slot);
            harq.transmit(slot, slot, grant(sinr.applyAsDouble(slot)));
        }
    }

    private static Grant grant(double sinr) {
        Grant grant = new Grant(1);
        grant.add(0, false, 1, sinr);
        return grant;
    }
}
