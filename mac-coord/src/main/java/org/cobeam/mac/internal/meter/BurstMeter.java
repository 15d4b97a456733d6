package org.cobeam.mac.internal.meter;

import java.util.ArrayDeque;
import org.cobeam.mac.spi.DelayTarget;
import org.cobeam.mac.spi.Window;
import org.jspecify.annotations.Nullable;

/** Judges one user's files and frames that arrive in the measured time, unfinished ones included. */
public final class BurstMeter {
    private final NetworkMeter network;
    private final ArrayDeque<Burst> open = new ArrayDeque<>();
    private ClassMeter group;
    private @Nullable DelayTarget target;
    private boolean visitors;
    private long lastEndNs;
    private long files;
    private double fileRateSumMbps;
    private long frames;
    private long timelyFrames;

    BurstMeter(NetworkMeter network) {
        this.network = network;
        group = network.ofClass("");
    }

    void reportTo(ClassMeter ofClass) {
        group = ofClass;
    }

    public Burst open(long arrivalNs, long packets, boolean isFile) {
        Burst burst = new Burst(arrivalNs, packets, isFile);
        open.add(burst);
        return burst;
    }

    public void setTarget(DelayTarget delayTarget) {
        target = delayTarget;
    }

    /** Counts each file as a user of its own from now on. */
    public void countFilesAsUsers() {
        visitors = true;
    }

    /** Tells whether this is a place for visitors at which nobody stands. */
    public boolean isAbsent() {
        return visitors && open.isEmpty();
    }

    public boolean isBusy() {
        return !open.isEmpty();
    }

    /** Returns when the last file or frame ended. */
    public long lastEndNs() {
        return lastEndNs;
    }

    void resolve(Burst burst, int deliveredBytes, long timeNs) {
        burst.deliveredBytes += deliveredBytes;
        burst.damaged |= deliveredBytes == 0;
        if (--burst.openPackets == 0) {
            open.remove(burst);
            lastEndNs = timeNs;
            judge(burst, timeNs, !burst.damaged);
        }
    }

    /** Judges what is unfinished (TR 36.889 Annex A), and hands the user's figures to the network. */
    void close() {
        for (Burst burst : open) {
            judge(burst, network.window().endNs(), false);
        }
        open.clear();
        if (files > 0 && !visitors) {
            group.perceived(perceivedMbps());
        }
        if (target != null && frames > 0) {
            network.judged(target.name(), timelyFrames > target.share() * frames);
        }
    }

    double perceivedMbps() {
        return fileRateSumMbps / files;
    }

    double timelyShare() {
        return (double) timelyFrames / frames;
    }

    private void judge(Burst burst, long endNs, boolean whole) {
        Window window = network.window();
        if (!window.holds(burst.arrivalNs)) {
            return;
        }
        if (burst.isFile) {
            // A file with a hole has failed. Its rate is still that of what did arrive: counting its time to the end of
            // the run would make UPT fall with `duration`.
            long timeNs = endNs - burst.arrivalNs;
            double rateMbps = burst.deliveredBytes * 8e3 / Math.max(1, timeNs);
            group.file(burst.damaged);
            files++;
            fileRateSumMbps += rateMbps;
            if (visitors) {
                group.perceived(rateMbps);
            }
        } else if (target != null && burst.arrivalNs + target.budgetNs() <= window.endNs()) {
            frames++;
            timelyFrames += whole && endNs - burst.arrivalNs <= target.budgetNs() ? 1 : 0;
        }
    }
}
