package org.cobeam.scenario.internal.wiring;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.cobeam.phy.spi.channel.DropChannels;

/** Hands all schemes of a drop the same channels, and lets go of them once the last scheme has them. */
public final class SharedChannels {
    /** Bounds what is left behind where some schemes of a drop run elsewhere, or never. */
    private static final int MOST_DROPS = Runtime.getRuntime().availableProcessors() + 1;

    private final int schemes;
    private final Map<Long, Waiting> drops = new LinkedHashMap<>();

    private record Waiting(SoftReference<DropChannels> channels, int takers) {}

    public SharedChannels(int schemes) {
        this.schemes = schemes;
    }

    public synchronized DropChannels take(long drop, Supplier<DropChannels> maker) {
        Waiting waiting = drops.remove(drop);
        DropChannels kept = waiting == null ? null : waiting.channels().get();
        DropChannels channels = kept == null ? maker.get() : kept;
        int takers = waiting == null ? 1 : waiting.takers() + 1;
        if (takers < schemes) {
            drops.put(drop, new Waiting(new SoftReference<>(channels), takers));
        }
        if (drops.size() > MOST_DROPS) {
            drops.remove(drops.keySet().iterator().next());
        }
        return channels;
    }
}
