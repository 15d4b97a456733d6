package org.cobeam.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cobeam.config.spi.array.DropArray;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Unit;
import org.cobeam.mac.Scheme;
import org.cobeam.scenario.spi.BeamSolution;
import org.cobeam.scenario.spi.BeamSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "beams",
        description = "Computes beams for your own channels, and prints one JSON object for each drop.")
final class BeamsCommand extends Subcommand {
    @Mixin
    private ChannelFileOptions input;

    @Option(
            names = "--noise",
            paramLabel = "N0",
            required = true,
            description = "Noise power, linear; each cell has power 1.")
    private String noise;

    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            required = true,
            description = "As in a scenario: max-slnr, or '{type: free-set, bits: 2}'.")
    private String scheme;

    @Option(
            names = "--gains",
            paramLabel = "FILE",
            description = "Large-scale gains [drop, cell, user], in any of the same formats. By default 1.")
    private @Nullable Path gainFile;

    @Option(names = "--seed", paramLabel = "N", description = "For schemes that draw random numbers. By default 1.")
    private long seed = 1;

    @Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() throws IOException {
        Choice<Scheme> chosen = BeamSolver.scheme(scheme, plugins.catalog().offers());
        double noisePower = noisePower();
        ChannelFileOptions.Channels channels = input.read();
        List<Integer> shape = channels.array().shape();
        DropArray gains = gainFile == null ? null : DropArray.gains(gainFile, channels.array());
        JsonFactory factory = new JsonFactoryBuilder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .rootValueSeparator("")
                .build();
        try (JsonGenerator json = factory.createGenerator(out())) {
            BeamSolver solver = null;
            int[] serving = {};
            for (int drop = 0; drop < shape.get(0) && !out().checkError(); drop++) {
                double[] values = channels.drop(drop);
                int[] wanted = channels.serving(drop, values);
                if (solver == null || !Arrays.equals(serving, wanted)) {
                    serving = wanted;
                    solver = new BeamSolver(chosen, shape.get(1), serving, shape.get(3), noisePower, seed);
                }
                double[] means = gains == null
                        ? null
                        : gains.drop(channels.array().rowOf(drop, gains.shape().get(0)));
                BeamSolution solution = solver.solve(drop, values, means);
                if (drop == 0) {
                    err().println(input.file() + ": " + channels.reading() + ".");
                    err().println(channels.cellsOfUsers(serving) + ".");
                }
                write(json, drop, solution, channels.unordered() ? serving : null);
            }
        } catch (InputException e) {
            throw new InputException(input.file() + ": " + e.getMessage() + " (" + channels.reading() + ")");
        }
        return 0;
    }

    private double noisePower() {
        try {
            double power = Quantities.parse(noise, Unit.NONE);
            if (power <= 0) {
                throw new InputException("must be above 0; it is a linear power, not one in dB");
            }
            return power;
        } catch (InputException e) {
            throw new InputException("--noise: " + e.getMessage());
        }
    }

    private static void write(JsonGenerator json, int drop, BeamSolution solution, int @Nullable [] serving)
            throws IOException {
        json.writeStartObject();
        json.writeNumberField("drop", drop);
        if (serving != null) {
            json.writeFieldName("serving");
            json.writeArray(serving, 0, serving.length);
        }
        List<Integer> set = solution.set();
        if (set != null) {
            json.writeFieldName("set");
            json.writeArray(set.stream().mapToInt(Integer::intValue).toArray(), 0, set.size());
        }
        int users = solution.ratesBpsHz().length;
        int beamLength = solution.beams().length / users;
        json.writeArrayFieldStart("beams");
        for (int user = 0; user < users; user++) {
            json.writeStartArray();
            for (int part = 0; part < beamLength; part += 2) {
                json.writeArray(solution.beams(), user * beamLength + part, 2);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeFieldName("rates");
        json.writeArray(solution.ratesBpsHz(), 0, users);
        json.writeNumberField("sum_rate", solution.sumRateBpsHz());
        json.writeNumberField("exchange_bits", solution.exchangeBits());
        json.writeEndObject();
        json.writeRaw('\n');
    }
}
