package org.cobeam.scenario.internal.traced;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cobeam.config.spi.text.ReadingProgress;
import org.cobeam.scenario.internal.traced.format.TracedScene;

/** A source that has been read, with the strongest cells that each set of arrays gives it. */
record LoadedScene(Path source, TracedScene scene, Map<TracedRadio, Reach> reaches) {
    LoadedScene(Path source, TracedScene scene) {
        this(source, scene, new ConcurrentHashMap<>());
    }

    Reach reach(TracedRadio radio) {
        return reaches.computeIfAbsent(
                radio, unseen -> Reach.of(scene, radio, new ReadingProgress("Attaching the positions of " + source)));
    }
}
