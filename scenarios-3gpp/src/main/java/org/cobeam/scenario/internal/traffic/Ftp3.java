package org.cobeam.scenario.internal.traffic;

import org.cobeam.config.spi.Source;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.UserTraffic;

/** FTP model 3 (TR 36.872 A.1). */
@Component(name = "ftp3", help = "Files arrive for each user as a Poisson process, and queue.")
public record Ftp3(
        @Param(
                help = "Mean rate of files for each user.",
                value = "0.5 /s",
                unit = Unit.PER_SECOND,
                min = "1e-6 /s",
                max = "1e6 /s")
        double arrivalRatePerS,

        @Inline FileShape file)
        implements UserTraffic {
    @Override
    public Source open(Flow flow) {
        return Arrivals.poisson(flow.random(), arrivalRatePerS, timeNs -> file.offer(flow, timeNs));
    }
}
