package org.cobeam.config.spi.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cobeam.core.InputException;

/** Reads the arrays at the top of an HDF5 file. A MATLAB v7.3 file is one, with each array's axes stored in reverse. */
final class Hdf5Arrays {
    static {
        // With no logger in the program, the library's logging front would say so on standard error.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }

    private Hdf5Arrays() {}

    static ArrayFile open(Path file, boolean matlab) {
        List<ArrayFile.Entry> entries = with(file, hdf -> {
            long end = hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
            if (hdf.size() < end) {
                throw new InputException(file + ": is truncated: it has " + hdf.size() + " bytes of " + end);
            }
            return hdf.getChildren().values().stream()
                    .flatMap(node -> entry(file, node, matlab).stream())
                    .toList();
        });
        return new ArrayFile(file, matlab, entries, ArrayFile.CellArrays.NONE);
    }

    private static <T> T with(Path file, Function<HdfFile, T> reading) {
        try (FileChannel channel = FileChannel.open(file);
                HdfFile hdf = new HdfFile(channel, file.toUri())) {
            return reading.apply(hdf);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // The library trusts the addresses and lengths that it finds, so damage can surface as anything.
            throw new InputException(file + ": the MATLAB v7.3 or HDF5 file is truncated or damaged");
        }
    }

    /** Links are passed over, since one may lead to another file. */
    private static Optional<ArrayFile.Entry> entry(Path file, Node node, boolean matlab) {
        if (!(node instanceof DatasetBase data) || data.getAttribute("MATLAB_empty") != null) {
            return Optional.empty();
        }
        Attribute matlabClass = data.getAttribute("MATLAB_class");
        if (matlabClass != null && !String.valueOf(matlabClass.getData()).matches("double|single|u?int\\d+")) {
            return Optional.empty();
        }
        List<Integer> shape =
                new ArrayList<>(Arrays.stream(data.getDimensions()).boxed().toList());
        if (matlab) {
            Collections.reverse(shape);
        }
        String name = data.getName();
        return typeOf(data.getDataType())
                .map(type -> new ArrayFile.Entry(name, shape, type.complex(), () -> {
                    String label = ArrayFile.label(file, name);
                    List<ByteBuffer> bytes = read(file, name, label, NumericArray.sizeOf(shape) * type.entryBytes());
                    return new NumericArray(label, shape, matlab, new PackedValues(bytes, type));
                }));
    }

    private static List<ByteBuffer> read(Path file, String name, String label, double bytes) {
        Expansion.check(label, bytes);
        Expansion.checkRoom(label, bytes);
        ByteBuffer data = with(file, hdf -> ((DatasetBase) hdf.getChild(name)).getDataBuffer());
        if (data == null || data.limit() != bytes) {
            throw new InputException(label + ": does not hold the values that its shape takes");
        }
        return PackedValues.split(data);
    }

    private static Optional<PackedValues.Type> typeOf(DataType type) {
        int bytes = type.getSize();
        if (type instanceof FloatingPoint real && (bytes == Float.BYTES || bytes == Double.BYTES)) {
            return Optional.of(new PackedValues.Type('f', bytes, real.getByteOrder()));
        }
        if (type instanceof FixedPoint whole && List.of(1, 2, 4, 8).contains(bytes)) {
            return Optional.of(new PackedValues.Type(whole.isSigned() ? 'i' : 'u', bytes, whole.getByteOrder()));
        }
        if (!(type instanceof CompoundDataType pair) || pair.getMembers().size() != 2) {
            return Optional.empty();
        }
        var re = pair.getMembers().get(0);
        var im = pair.getMembers().get(1);
        boolean complex = re.getName().matches("r|re|real")
                && im.getName().matches("i|im|imag")
                && re.getOffset() == 0
                && 2 * im.getOffset() == bytes
                && typeOf(re.getDataType()).equals(typeOf(im.getDataType()));
        return typeOf(re.getDataType())
                .filter(part -> complex && part.kind() == 'f' && 2 * part.bytes() == bytes)
                .map(part -> new PackedValues.Type('c', part.bytes(), part.order()));
    }
}
