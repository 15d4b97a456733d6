package org.cobeam.scenario.internal.traffic;

import org.cobeam.config.spi.Source;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.UserTraffic;

/** FTP model 2 (TR 36.814 A.2.1.3.1). Users start in a reading time. */
@Component(name = "ftp2", help = "Each user fetches a file, reads it for a random time, and fetches the next.")
public record Ftp2(
        @Param(
                help = "Mean of the exponential time from the end of one file to the next.",
                value = "5 s",
                unit = Unit.TIME,
                min = "1 us")
        long readingTimeNs,

        @Inline FileShape file)
        implements UserTraffic {
    @Override
    public Source open(Flow flow) {
        return new Source() {
            private double readingNs = flow.random().nextExponential() * readingTimeNs;

            @Override
            public void offerUntil(long nowNs) {
                if (!flow.isBusy() && (double) (nowNs - flow.lastEndNs()) >= readingNs) {
                    file.offer(flow, flow.lastEndNs() + (long) readingNs);
                    readingNs = flow.random().nextExponential() * readingTimeNs;
                }
            }
        };
    }
}
