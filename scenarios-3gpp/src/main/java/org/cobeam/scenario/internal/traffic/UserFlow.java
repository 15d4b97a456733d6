package org.cobeam.scenario.internal.traffic;

import org.cobeam.core.Host;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.spi.DelayTarget;
import org.cobeam.mac.spi.UserQueue;
import org.cobeam.scenario.traffic.Flow;

/** The {@link Flow} of one of the MAC's users. */
public final class UserFlow implements Flow {
    private final UserQueue user;
    private final int cell;
    private final int cells;
    private final Host host;
    private final RandomStream random;

    public UserFlow(UserQueue user, int cell, int cells, Host host, RandomKey key) {
        this.user = user;
        this.cell = cell;
        this.cells = cells;
        this.host = host;
        random = key.child(user.id()).stream();
    }

    @Override
    public int user() {
        return user.id();
    }

    @Override
    public int cell() {
        return cell;
    }

    /** Returns how many cells the network has, those without users included. */
    int cells() {
        return cells;
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public void offerPacket(long timeNs, int bytes) {
        check(timeNs, bytes);
        user.offerPacket(timeNs, bytes);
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
        user.setTarget(new DelayTarget(name, budgetNs, share));
    }

    @Override
    public boolean isBusy() {
        return user.isBusy();
    }

    @Override
    public long lastEndNs() {
        return user.lastEndNs();
    }

    @Override
    public void saturate(int packetBytes) {
        check(host.nowNs(), packetBytes);
        user.saturate(packetBytes);
    }

    @Override
    public void setTrafficClass(String name) {
        user.setTrafficClass(name);
    }

    @Override
    public void hostVisitors() {
        user.hostVisitors();
    }

    private void offerBurst(long timeNs, long bytes, int packetBytes, boolean isFile) {
        check(timeNs, Math.min(bytes, packetBytes));
        user.offerBurst(timeNs, bytes, packetBytes, isFile);
    }

    private void check(long timeNs, long bytes) {
        if (bytes < 1 || timeNs < 0 || timeNs > host.nowNs()) {
            throw new IllegalArgumentException("traffic '" + user.trafficClass() + "' offered " + bytes + " bytes for "
                    + timeNs + " ns at " + host.nowNs() + " ns; sizes must be positive, and times from 0 to now");
        }
    }
}
