package org.cobeam.mac.internal.backhaul;

import java.util.Objects;
import org.cobeam.phy.spi.Gains;
import org.jspecify.annotations.Nullable;

/** The gains of a set of profiles, by user. */
final class ProfileTable implements Gains {
    private final @Nullable UserProfile[] profiles;

    ProfileTable(int users) {
        profiles = new UserProfile[users];
    }

    @Nullable
    UserProfile find(int userId) {
        return profiles[userId];
    }

    UserProfile get(int userId) {
        return Objects.requireNonNull(profiles[userId]);
    }

    void put(UserProfile profile) {
        profiles[profile.userId] = profile;
    }

    @Override
    public double meanSnr(int cell, int userId) {
        return get(userId).meanSnr(cell);
    }

    @Override
    public double noiseShare(int userId) {
        return get(userId).noiseShare();
    }
}
