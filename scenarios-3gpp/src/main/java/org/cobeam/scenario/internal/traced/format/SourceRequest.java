package org.cobeam.scenario.internal.traced.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.cobeam.config.spi.array.ArrayFile;
import org.cobeam.config.spi.array.NumericArray;
import org.cobeam.config.spi.text.ReadingProgress;
import org.cobeam.core.InputException;
import org.cobeam.scenario.spi.drop.Position;

/**
 * A source, and the part of it that is wanted.
 *
 * @param files the source itself, or the files of its folder that count
 * @param transmitters which are the cells; empty for the format's default
 * @param step the time step
 */
public record SourceRequest(Path source, List<Path> files, List<Integer> transmitters, int step) {
    /** The files of a folder that any reader uses. */
    public static final String FOLDER_FILES =
            DeepMimoV4.FILES + " " + DeepMimoV3.FILES + " " + QdChannel.FILES + " " + SionnaFile.FILES;

    private static final double FARTHEST_M = 1e9;

    /** Recognises the format, and reads the source. */
    public TracedScene read() {
        if (!Files.isDirectory(source)) {
            String name = nameOf(source);
            if (name.matches(DeepMimoV4.RAYS + "|" + DeepMimoV3.RAYS + "|(.*\\.)?params\\.(json|mat)")) {
                throw error("is one file of a DeepMIMO scenario; name its folder");
            }
            if (name.matches(QdChannel.RAYS)) {
                throw error("is one file of a qd-channel scenario; name the folder that holds Input and Output");
            }
            return SionnaFile.read(this, ArrayFile.open(source));
        }
        if (!named(DeepMimoV4.RAYS).isEmpty()) {
            return new DeepMimoV4(this).read();
        }
        if (!named(DeepMimoV3.RAYS).isEmpty()) {
            return new DeepMimoV3(this).read();
        }
        if (!named(QdChannel.RAYS).isEmpty()) {
            return new QdChannel(this).read();
        }
        if (!named(SionnaFile.FILES).isEmpty()) {
            return SionnaFile.read(this, ArrayFile.join(source, named(SionnaFile.FILES)));
        }
        throw error("holds no rays that Cobeam reads: no power_t*_tx*_r* (DeepMIMO v4), BS*_UE_*.mat (DeepMIMO v3),"
                + " Output/Ns3/QdFiles/Tx*Rx*.txt (qd-channel) or *.npy (Sionna RT)");
    }

    /** Returns the files whose names match a regular expression. */
    List<Path> named(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return files.stream()
                .filter(file -> pattern.matcher(nameOf(file)).matches())
                .toList();
    }

    /** Returns the first file that matches, or refuses the folder for lacking {@code what}. */
    Path needed(String regex, String what) {
        return named(regex).stream().findFirst().orElseThrow(() -> error("lacks " + what));
    }

    static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Returns the wanted ones of a source's transmitters, which count from 0. */
    <T> List<T> cellsAmong(List<T> all) {
        for (int number : transmitters) {
            if (number >= all.size()) {
                throw error("layout.transmitters names " + number + ", but they run from 0 to " + (all.size() - 1));
            }
        }
        return transmitters.isEmpty()
                ? all
                : transmitters.stream().map(all::get).toList();
    }

    /** Refuses a step that the source lacks, and remarks on the steps that are passed over. */
    void checkStep(int steps, List<String> remarks) {
        if (step >= steps) {
            throw error("layout.step is " + step + ", but the time steps run from 0 to " + (steps - 1));
        }
        if (steps > 1) {
            remarks.add("of its " + steps + " time steps, only step " + step + " is used (layout.step)");
        }
    }

    /** Reads the x and y of a matrix with one row for each of so many places, or with one column for each. */
    static List<Position> places(NumericArray array, int count) {
        boolean rows = array.length(0) == count && array.length(1) >= 2;
        boolean columns = array.length(1) == count && array.length(0) >= 2;
        if (array.shape().size() > 2 || !(rows || columns)) {
            throw array.error("has the shape " + array.shape() + ", but must be " + List.of(count, 3));
        }
        List<Position> places = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Position place =
                    new Position(rows ? array.at(i, 0) : array.at(0, i), rows ? array.at(i, 1) : array.at(1, i));
            if (!onEarth(place)) {
                throw array.error("place " + i + " is not in metres on Earth: " + place.xM() + ", " + place.yM());
            }
            places.add(place);
        }
        return places;
    }

    static boolean onEarth(Position place) {
        return Math.abs(place.xM()) <= FARTHEST_M && Math.abs(place.yM()) <= FARTHEST_M;
    }

    static double scalar(ArrayFile.Entry entry) {
        NumericArray array = entry.read();
        if (array.size() != 1 || !Double.isFinite(array.re(0))) {
            throw array.error("must be one finite number");
        }
        return array.re(0);
    }

    OptionalDouble carrier(double hz) {
        if (!(hz >= 1e8 && hz <= 1e11)) {
            throw error("its carrier of " + hz + " Hz lies outside Cobeam's 100 MHz to 100 GHz");
        }
        return OptionalDouble.of(hz);
    }

    ReadingProgress progress() {
        return new ReadingProgress("Reading " + source);
    }

    InputException error(String cause) {
        return new InputException(source + ": " + cause);
    }
}
