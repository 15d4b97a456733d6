package org.cobeam.swans.internal;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cobeam.campaign.spi.Scratch;
import org.cobeam.campaign.spi.work.Driver;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.core.spi.DropResult;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.drop.DropRun;
import org.cobeam.scenario.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/** A SWANS driver, run once to learn its scenario and then once for each drop of each scheme. */
final class SwansDriver implements Driver {
    private final List<String> command;
    private final List<String> mainAndArguments;
    private final Consumer<String> notes;
    private final Jist jist;
    private final Scratch cache;
    private @Nullable String scenarioFile;
    private String sha256 = "";
    private boolean trafficNoted;

    SwansDriver(JistHome home, List<Path> classPath, List<String> command, Consumer<String> notes) {
        this.command = command;
        this.notes = notes;
        DriverCode code = DriverCode.of(
                command.get(0),
                Stream.concat(classPath.stream(), home.classPath().stream()).toList());
        // Without the dashes, SWANS would take some of the driver's options for its own.
        mainAndArguments = Stream.concat(
                        Stream.of("--", code.mainClass()), command.stream().skip(1))
                .toList();
        jist = new Jist(home, classPath, code.compiled());
        try {
            code.check(jist.loader());
            cache = new Scratch();
        } catch (IOException e) {
            jist.close();
            throw new UncheckedIOException("cannot make a temporary folder: " + e.getMessage(), e);
        } catch (InputException mistake) {
            jist.close();
            throw mistake;
        }
    }

    @Override
    public Optional<Path> runToScenario() {
        DriverRun.execute(jist, cache.path(), mainAndArguments, (file, swans) -> {
            scenarioFile = file;
            throw new Halt(null);
        });
        // The rewriter has by now read every class that the driver's code calls, directly or not.
        Hasher hasher = Hashing.sha256().newHasher();
        mainAndArguments.forEach(word -> hasher.putInt(word.length()).putUnencodedChars(word));
        jist.loader().served().forEach(hasher::putBytes);
        sha256 = hasher.hash().toString();
        return Optional.ofNullable(scenarioFile).map(Path::of);
    }

    @Override
    public DropResult run(Engine engine, int scheme, long drop, Consumer<DropRun> setUp) {
        noteTraffic(engine.settings().packets().traffic());
        return DriverRun.execute(jist, cache.path(), mainAndArguments, (file, swans) -> {
                    if (!file.equals(scenarioFile)) {
                        throw new InputException("the driver opened " + scenarioFile + " at first, and now " + file);
                    }
                    return new Session(jist, swans, engine, scheme, drop, setUp);
                })
                .orElseThrow(() -> new InputException("the driver opened " + scenarioFile + " at first, but not now"))
                .result();
    }

    @Override
    public String description() {
        return String.join(" ", command);
    }

    @Override
    public String sha256() {
        return sha256;
    }

    @Override
    public void close() throws IOException {
        jist.close();
        cache.close();
    }

    /** Presets bring traffic of their own, which is easy to overlook. */
    private void noteTraffic(Choice<Traffic> traffic) {
        if (!trafficNoted && !traffic.type().equals("none")) {
            trafficNoted = true;
            notes.accept("The scenario's own traffic (" + traffic.type()
                    + ") shares the queues with the driver's packets; `traffic: none` leaves them to the driver.");
        }
    }
}
