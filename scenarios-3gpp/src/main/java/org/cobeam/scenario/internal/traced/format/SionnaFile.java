package org.cobeam.scenario.internal.traced.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.config.spi.array.ArrayFile;
import org.cobeam.config.spi.array.NumericArray;
import org.cobeam.scenario.spi.drop.Position;

/** Finds the results of Sionna RT's {@code cir()} or {@code cfr()} among arrays that a user saved under any names. */
final class SionnaFile {
    static final String FILES = ".+\\.npy";

    private final SourceRequest request;
    private final ArrayFile file;
    private final List<ArrayFile.Entry> unused;
    private final List<String> remarks = new ArrayList<>();

    private SionnaFile(SourceRequest request, ArrayFile file) {
        this.request = request;
        this.file = file;
        unused = new ArrayList<>(file.entries());
    }

    static TracedScene read(SourceRequest request, ArrayFile file) {
        return new SionnaFile(request, file).read();
    }

    private TracedScene read() {
        // MATLAB drops trailing axes of length 1.
        int fewestAxes = file.matlab() ? 2 : 6;
        List<ArrayFile.Entry> complex = file.entries().stream()
                .filter(entry -> entry.complex()
                        && entry.shape().size() >= fewestAxes
                        && entry.shape().size() <= 7)
                .toList();
        if (complex.isEmpty()) {
            throw file.error("has no complex array of six axes, as Sionna RT's cir() and cfr() give with"
                    + " out_type=\"numpy\"");
        }
        Optional<ArrayFile.Entry> tau = take("tau", "delays", "delay", "taus")
                .or(() -> only(file.entries().stream()
                        .filter(entry -> !entry.complex() && !entry.name().matches("(?i).*(theta|phi|doppler|valid).*"))
                        .filter(entry ->
                                entry.shape().size() >= 3 && complex.stream().anyMatch(a -> fits(a, entry)))
                        .toList()));
        List<ArrayFile.Entry> fitting = complex.stream()
                .filter(entry -> tau.isEmpty() || fits(entry, tau.get()))
                .toList();
        ArrayFile.Entry chosen = only(fitting)
                .or(() -> (tau.isEmpty() ? take("h_freq", "cfr", "h") : take("a")).filter(fitting::contains))
                .orElseThrow(() -> file.error(
                        fitting.isEmpty()
                                ? "its delays fit no array [rx, rx antennas, tx, tx antennas, paths, time steps]"
                                : "has several channels; name the wanted one a (from cir) or h_freq (from cfr)"));
        boolean batch = chosen.shape().size() == 7;
        NumericArray values = chosen.read();
        if (values.size() == 0) {
            throw values.error("has the shape " + values.shape() + ", and so no path");
        }
        if (tau.isEmpty() && chosen.name().matches("(?i)a|a_.*|cir|cir_.*|.*_cir")) {
            throw file.error("has the gains of cir() without their delays; save a and tau in one .npz or .mat file, or"
                    + " name the folder of a.npy and tau.npy");
        }
        int transmitters = values.length(batch ? 3 : 2);
        List<Integer> cells =
                request.cellsAmong(IntStream.range(0, transmitters).boxed().toList());
        LinkArray gains = new LinkArray(values, batch, true, cells);
        if (batch && values.length(0) > 1) {
            remarks.add(
                    "the " + values.length(0) + " examples of its batch are taken as positions under the same cells");
        }
        request.checkStep(gains.innerLength(tau.isEmpty() ? 0 : 1), remarks);
        TracedLinks links = tau.isEmpty() ? responses(gains) : paths(chosen, gains, tau.get(), cells);
        return scene(
                "Sionna RT's " + (tau.isEmpty() ? "cfr() " : "cir() ") + chosen,
                links,
                transmitters,
                gains.positions());
    }

    private TracedScene scene(String format, TracedLinks links, int transmitters, int positions) {
        OptionalDouble carrierHz = take("carrier_frequency", "frequency", "carrier_freq", "carrier_hz", "fc")
                .map(entry -> request.carrier(SourceRequest.scalar(entry)))
                .orElse(OptionalDouble.empty());
        List<Position> cellPlaces = take("tx_positions", "tx_position", "tx_pos", "tx_loc")
                .map(entry -> request.cellsAmong(SourceRequest.places(entry.read(), transmitters)))
                .orElse(List.of());
        List<Position> places = take("rx_positions", "rx_position", "rx_pos", "rx_loc")
                .map(entry -> SourceRequest.places(entry.read(), positions))
                .orElse(List.of());
        if (!unused.isEmpty()) {
            remarks.add("passed over: " + ArrayFile.list(unused));
        }
        int cells = request.transmitters().isEmpty()
                ? transmitters
                : request.transmitters().size();
        return new TracedScene(format, carrierHz, cells, positions, cellPlaces, places, links, remarks);
    }

    private TracedLinks responses(LinkArray gains) {
        Optional<NumericArray> frequencies = take("frequencies", "freqs", "frequency_hz", "frequencies_hz")
                .or(() -> file.find("frequency", "f")
                        .filter(entry ->
                                gains.innerLength(1) > 1 && entry.shape().contains(gains.innerLength(1)))
                        .flatMap(entry -> take(entry.name())))
                .map(ArrayFile.Entry::read);
        if (frequencies.isEmpty() && gains.innerLength(1) > 1) {
            remarks.add("it has no array `frequencies`, so its " + gains.innerLength(1)
                    + " frequencies are taken to span carrier.bandwidth");
        }
        return new FrequencyResponses(gains, request.step(), frequencies);
    }

    private TracedLinks paths(ArrayFile.Entry a, LinkArray gains, ArrayFile.Entry tau, List<Integer> cells) {
        Function<ArrayFile.Entry, LinkArray> open = entry -> {
            if (!fits(a, entry)) {
                throw file.error(entry + " must have the shape of the delays");
            }
            return new LinkArray(entry.read(), a.shape().size() == 7, !fits(a, entry, false), cells);
        };
        List<LinkArray> angles = Stream.of("theta_t", "phi_t", "theta_r", "phi_r")
                .flatMap(name -> take(name).map(open).stream())
                .toList();
        if (!angles.isEmpty() && angles.size() < 4) {
            throw file.error("has only some of theta_t, phi_t, theta_r and phi_r");
        }
        SionnaPaths paths = new SionnaPaths(gains, open.apply(tau), angles, request.step());
        paths.check(request.progress());
        double polarisations = take("polarisations", "polarizations")
                .map(SourceRequest::scalar)
                .orElse(1.0);
        boolean singleElements =
                polarisations <= 2 && gains.antennas() == polarisations && gains.userAntennas() == polarisations;
        return singleElements && paths.hasDirections() ? paths.rays() : paths;
    }

    private Optional<ArrayFile.Entry> take(String... names) {
        return file.find(names).filter(unused::remove);
    }

    private Optional<ArrayFile.Entry> only(List<ArrayFile.Entry> candidates) {
        return candidates.size() == 1 ? take(candidates.get(0).name()) : Optional.empty();
    }

    private static boolean fits(ArrayFile.Entry a, ArrayFile.Entry perPath) {
        return fits(a, perPath, false) || fits(a, perPath, true);
    }

    /** Tells whether an array is [rx, tx, paths], or else has the antennas' axes too. Either may follow a batch axis. */
    private static boolean fits(ArrayFile.Entry a, ArrayFile.Entry perPath, boolean perAntenna) {
        int first = a.shape().size() == 7 ? 1 : 0;
        List<Integer> wanted = IntStream.range(0, first + 5)
                .filter(axis -> perAntenna || (axis != first + 1 && axis != first + 3))
                .mapToObj(axis -> axis < a.shape().size() ? a.shape().get(axis) : 1)
                .toList();
        return trimmed(wanted).equals(trimmed(perPath.shape()));
    }

    private static List<Integer> trimmed(List<Integer> shape) {
        int end = shape.size();
        while (end > 0 && shape.get(end - 1) == 1) {
            end--;
        }
        return shape.subList(0, end);
    }
}
