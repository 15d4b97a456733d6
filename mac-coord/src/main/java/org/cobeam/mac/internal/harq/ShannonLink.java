package org.cobeam.mac.internal.harq;

import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Component;
import org.cobeam.mac.internal.meter.UserMeter;
import org.cobeam.mac.spi.rlc.Rlc;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.RateCurve;

/** Each subband carries its bandwidth × log2(1 + SINR), and schedulers see the current channel. */
@Component(name = "shannon", help = "The Shannon rate of the true SINR: no errors, no overhead, no cap.")
public record ShannonLink() implements Link {
    @Override
    public LinkLayer open(Carrier carrier, double overheadElements) {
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
            return new Reporting(carrier, 1, 0, ReportQuantiser.exact());
        }

        @Override
        public Transmitter transmitter(Rlc rlc, LinkAdaptation adaptation, UserMeter meter, RandomKey key) {
            return new Pipe(rlc, meter, symbolsPerS() * bandShare(0) * carrier.slotNs() / 1e9);
        }
    }

    private static final class Pipe implements Transmitter {
        private final Rlc rlc;
        private final UserMeter meter;
        private final double symbolsPerSubband;
        private double spareBytes;
        private boolean underWay;

        Pipe(Rlc rlc, UserMeter meter, double symbolsPerSubband) {
            this.rlc = rlc;
            this.meter = meter;
            this.symbolsPerSubband = symbolsPerSubband;
        }

        @Override
        public void beginSlot(long slot, long nowNs) {
            if (underWay) {
                underWay = false;
                rlc.resolve(true, nowNs);
            }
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
            underWay = true;
            long dataBytes = rlc.fill(bytes, nowNs);
            meter.firstTransmission(nowNs, false);
            return dataBytes;
        }
    }
}
