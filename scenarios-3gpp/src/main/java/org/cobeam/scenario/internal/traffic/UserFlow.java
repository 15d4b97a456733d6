package org.cobeam.scenario.internal.traffic;

import org.cobeam.core.Host;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.internal.MacUser;
import org.cobeam.mac.internal.meter.Burst;
import org.cobeam.mac.internal.meter.DelayTarget;
import org.cobeam.scenario.traffic.Flow;

/** The {@link Flow} of one of the MAC's users. */
public final class UserFlow implements Flow {
    private final MacUser user;
    private final int cell;
    private final Host host;
    private final RandomStream random;

    public UserFlow(MacUser user, int cell, Host host, RandomKey key) {
        this.user = user;
        this.cell = cell;
        this.host = host;
        random = key.child(user.id()).stream();
    }

    /** Gives built-in models what the public interface keeps back. */
    static MacUser userOf(Flow flow) {
        return ((UserFlow) flow).user;
    }

    @Override
    public int user() {
        return user.id();
    }

    @Override
    public int cell() {
        return cell;
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public void offerPacket(long timeNs, int bytes) {
        check(timeNs, bytes);
        user.queue().offer(bytes, timeNs, null);
    }

    @Override
    public void offerFile(long timeNs, long bytes, int packetBytes) {
        offerBurst(timeNs, bytes, packetBytes, true);
    }

    @Override
    public void offerFrame(long timeNs, long bytes, int packetBytes) {
        offerBurst(timeNs, bytes, packetBytes, false);
    }

    @Override
    public void delayTarget(String name, long budgetNs, double share) {
        user.bursts().setTarget(new DelayTarget(name, budgetNs, share));
    }

    @Override
    public boolean isBusy() {
        return user.bursts().isBusy();
    }

    @Override
    public long lastEndNs() {
        return user.bursts().lastEndNs();
    }

    private void offerBurst(long timeNs, long bytes, int packetBytes, boolean isFile) {
        check(timeNs, Math.min(bytes, packetBytes));
        Burst burst = user.bursts().open(timeNs, (bytes + packetBytes - 1) / packetBytes, isFile);
        for (long left = bytes; left > 0; left -= packetBytes) {
            user.queue().offer((int) Math.min(left, packetBytes), timeNs, burst);
        }
    }

    private void check(long timeNs, long bytes) {
        if (bytes < 1 || timeNs < 0 || timeNs > host.nowNs()) {
            throw new IllegalArgumentException("traffic '" + user.trafficClass() + "' offered " + bytes + " bytes for "
                    + timeNs + " ns at " + host.nowNs() + " ns; sizes must be positive, and times from 0 to now");
        }
    }
}
