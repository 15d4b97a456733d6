package org.cobeam.mac.internal.link;

import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Component;
import org.cobeam.mac.internal.meter.UserMeter;
import org.cobeam.phy.internal.Carrier;
import org.cobeam.phy.internal.RateCurve;

/** Each subband carries its bandwidth × log2(1 + SINR), and schedulers see the current channel. */
@Component(name = "shannon", help = "The Shannon rate of the true SINR: no errors, no overhead, no cap.")
public record ShannonLink() implements Link {
    @Override
    public LinkLayer open(Carrier carrier) {
        return new Layer(carrier);
    }

    private record Layer(Carrier carrier) implements LinkLayer {
        @Override
        public RateCurve curve() {
            return RateCurve.SHANNON;
        }

        @Override
        public double bandShare(int subband) {
            return 1.0 / carrier.subbands();
        }

        @Override
        public double symbolsPerS() {
            return carrier.bandwidthHz();
        }

        @Override
        public Reporting reporting() {
            return new Reporting(1, 0, false);
        }

        @Override
        public Transmitter transmitter(PacketQueue queue, LinkAdaptation adaptation, UserMeter meter, RandomKey key) {
            return new Pipe(queue, meter, symbolsPerS() * bandShare(0) * carrier.slotNs() / 1e9);
        }
    }

    private static final class Pipe implements Transmitter {
        private final PacketQueue queue;
        private final UserMeter meter;
        private final double symbolsPerSubband;
        private double spareBytes;
        private long sentEndByte;

        Pipe(PacketQueue queue, UserMeter meter, double symbolsPerSubband) {
            this.queue = queue;
            this.meter = meter;
            this.symbolsPerSubband = symbolsPerSubband;
        }

        @Override
        public void beginSlot(long slot, long nowNs) {
            queue.resolve(sentEndByte, true, nowNs);
        }

        @Override
        public boolean takesNewData() {
            return true;
        }

        @Override
        public int retransmissionSubbands() {
            return 0;
        }

        @Override
        public long transmit(long slot, long nowNs, Grant grant) {
            for (int i = 0; i < grant.count; i++) {
                spareBytes += symbolsPerSubband * RateCurve.shannon(grant.sinrs[i]) / Byte.SIZE;
            }
            long bytes = (long) spareBytes;
            spareBytes -= (double) bytes;
            long startByte = sentEndByte;
            sentEndByte = queue.take(bytes, nowNs);
            meter.firstTransmission(nowNs, false);
            return sentEndByte - startByte;
        }
    }
}
