package org.cobeam.mac.internal.scheme.coschedule;

/** The users who share one subband, their cells' powers, and the SINR that each may expect. */
final class Sharing {
    /** Power goes down in steps of 3 dB, as far as a plan can say. */
    static final int MOST_POWER_STEPS = 6;

    /** 1 / SINR of each user, as the last forecast had it. */
    final double[] inverseSinrs;

    /** For each cell, where {@link BeamForecast}'s iteration ended, which is a good place for the next to start. */
    final double[] traces;

    private final Demand[] users;
    private final int[] powerSteps;
    private final int[] streams;
    private int count;

    Sharing(int cells, int mostStreams) {
        users = new Demand[cells * mostStreams];
        inverseSinrs = new double[users.length];
        powerSteps = new int[cells];
        streams = new int[cells];
        traces = new double[cells];
    }

    void setTo(Sharing other) {
        count = other.count;
        System.arraycopy(other.users, 0, users, 0, count);
        System.arraycopy(other.inverseSinrs, 0, inverseSinrs, 0, count);
        System.arraycopy(other.powerSteps, 0, powerSteps, 0, streams.length);
        System.arraycopy(other.streams, 0, streams, 0, streams.length);
        System.arraycopy(other.traces, 0, traces, 0, streams.length);
    }

    int count() {
        return count;
    }

    Demand user(int index) {
        return users[index];
    }

    int streams(int cell) {
        return streams[cell];
    }

    int powerSteps(int cell) {
        return powerSteps[cell];
    }

    void setPowerSteps(int cell, int steps) {
        powerSteps[cell] = steps;
    }

    double power(int cell) {
        return 1.0 / (1 << powerSteps[cell]);
    }

    /** Returns a user's place, or −1. */
    int indexOf(Demand user) {
        for (int i = 0; i < count; i++) {
            if (users[i].equals(user)) {
                return i;
            }
        }
        return -1;
    }

    void add(Demand user) {
        users[count++] = user;
        streams[user.cell]++;
    }

    void remove(int index) {
        streams[users[index].cell]--;
        users[index] = users[--count];
    }

    void silence(int cell) {
        for (int i = count - 1; i >= 0; i--) {
            if (users[i].cell == cell) {
                remove(i);
            }
        }
    }
}
