package org.cobeam.mac.spi;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.cobeam.mac.SchemeSetup;

/** The {@link SchemeSetup} of one scenario. */
public final class SharedTables implements SchemeSetup {
    private final int antennas;
    private final Map<Class<?>, Object> tables = new ConcurrentHashMap<>();

    public SharedTables(int antennas) {
        this.antennas = antennas;
    }

    @Override
    public int antennas() {
        return antennas;
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> maker) {
        return type.cast(tables.computeIfAbsent(type, unused -> maker.get()));
    }
}
