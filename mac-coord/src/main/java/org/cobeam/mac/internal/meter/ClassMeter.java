package org.cobeam.mac.internal.meter;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cobeam.core.spi.Distribution;

/** The samples of the users of one traffic class. */
final class ClassMeter {
    final Distribution throughputsMbps = new Distribution(0, 1e-5);
    final Distribution perceivedMbps = new Distribution(0, 1e-5);
    final Distribution delaysMs = new Distribution(0, 1e-3);
    final DoubleSummaryStatistics perceived = new DoubleSummaryStatistics();
    final List<UserMeter> usersWithTraffic = new ArrayList<>();
    long files;
    long failedFiles;

    void perceived(double rateMbps) {
        perceivedMbps.add(rateMbps);
        perceived.accept(rateMbps);
    }

    void file(boolean failed) {
        files++;
        failedFiles += failed ? 1 : 0;
    }

    /** A user with nothing to receive would count as starved, so throughput statistics leave it out. */
    void closed(UserMeter user, boolean waiting) {
        if (waiting || user.measuredOfferedBytes > 0 || user.measuredBytes > 0) {
            usersWithTraffic.add(user);
            throughputsMbps.add(user.throughputMbps());
        }
    }
}
