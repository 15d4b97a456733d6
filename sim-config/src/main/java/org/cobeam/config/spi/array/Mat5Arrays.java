package org.cobeam.config.spi.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads MATLAB files of versions 5 to 7, which is what {@code save} and SciPy's {@code savemat} write by default. */
final class Mat5Arrays implements BufferAllocator {
    /** What an array costs in the heap apart from its values. */
    private static final int ARRAY_BYTES = 200;

    private static final int DEEPEST = 20;
    private static final int UNCHECKED_BYTES = 1 << 24;
    private static final int ORDER_MARK_AT = 126;

    private final Path file;
    private final Map<String, Array> variables = new LinkedHashMap<>();
    private double spentBytes;
    private double checkedBytes;
    private int depth;

    private Mat5Arrays(Path file) {
        this.file = file;
    }

    static ArrayFile open(Path file) {
        Mat5Arrays arrays = new Mat5Arrays(file);
        List<ArrayFile.Entry> entries = new ArrayList<>();
        try (Source source = Sources.openStreamingFile(file.toFile())) {
            checkWhole(file);
            for (MatFile.Entry entry : arrays.new Bounded(source).readMat().getEntries()) {
                arrays.variables.put(entry.getName(), entry.getValue());
                if (entry.getValue() instanceof Matrix matrix && !(matrix instanceof Sparse)) {
                    NumericArray array = wrap(ArrayFile.label(file, entry.getName()), matrix);
                    entries.add(new ArrayFile.Entry(entry.getName(), array.shape(), matrix.isComplex(), () -> array));
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | AssertionError | OutOfMemoryError e) {
            // The library trusts the types and lengths that it finds, so damage can surface as anything.
            throw new InputException(file + ": the MATLAB file is damaged");
        }
        return new ArrayFile(file, true, entries, arrays::field);
    }

    /** Follows the variables' lengths to the end, since the library takes some cut files for whole. */
    private static void checkWhole(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer tag = ByteBuffer.allocate(Mat5.MATRIX_TAG_SIZE);
            channel.read(tag, ORDER_MARK_AT);
            tag.order(tag.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            long at = Mat5.FILE_HEADER_SIZE;
            while (at < channel.size()) {
                channel.read(tag.clear(), at);
                at += tag.capacity() + Integer.toUnsignedLong(tag.getInt(Integer.BYTES));
            }
            if (at > channel.size()) {
                throw new InputException(
                        file + ": is truncated: it has " + channel.size() + " bytes of at least " + at);
            }
        }
    }

    private static NumericArray wrap(String label, Matrix matrix) {
        List<Integer> shape = Arrays.stream(matrix.getDimensions()).boxed().toList();
        if (shape.stream().anyMatch(length -> length < 0) || NumericArray.sizeOf(shape) != matrix.getNumElements()) {
            throw new InputException(label + ": has the impossible shape " + shape);
        }
        return new NumericArray(label, shape, true, new NumericArray.Values() {
            @Override
            public double re(long at) {
                return matrix.getDouble((int) at);
            }

            @Override
            public double im(long at) {
                return matrix.isComplex() ? matrix.getImaginaryDouble((int) at) : 0;
            }
        });
    }

    private Optional<List<NumericArray>> field(String name, String field) {
        Array whole = variables.get(name);
        if (!(whole instanceof Cell || whole instanceof Struct)) {
            return Optional.empty();
        }
        String label = ArrayFile.label(file, name);
        List<NumericArray> found = new ArrayList<>();
        for (int i = 0; i < whole.getNumElements(); i++) {
            Array item = whole instanceof Cell cell ? cell.get(i) : whole;
            if (item instanceof Struct struct
                    && struct.getNumElements() > 0
                    && struct.getFieldNames().contains(field)) {
                item = struct.get(field, whole instanceof Cell ? 0 : i);
            }
            if (!(item instanceof Matrix matrix) || item instanceof Sparse) {
                throw new InputException(label + ": item " + (i + 1) + " has no numeric field " + Names.quote(field));
            }
            found.add(wrap(label, matrix));
        }
        return Optional.of(found);
    }

    @Override
    public ByteBuffer allocate(int bytes) {
        spend(bytes);
        return ByteBuffer.allocate(bytes);
    }

    /** The buffers are on the heap, and go with their arrays. */
    @Override
    public void release(ByteBuffer buffer) {}

    private void spend(double bytes) {
        spentBytes += bytes;
        if (spentBytes > checkedBytes + UNCHECKED_BYTES) {
            Expansion.check(file.toString(), spentBytes);
            Expansion.checkRoom(file.toString(), bytes);
            checkedBytes = spentBytes;
        }
    }

    /** Counts what the file asks for before it is allocated. */
    private final class Bounded extends Mat5Reader {
        Bounded(Source source) {
            super(source);
            setBufferAllocator(Mat5Arrays.this);
            disableSubsystemProcessing();
        }

        @Override
        protected Mat5Reader createChildReader(Source child) {
            return new Bounded(child);
        }

        @Override
        protected Array readNestedArray() throws IOException {
            if (++depth > DEEPEST) {
                throw new InputException(file + ": nests arrays deeper than the limit of " + DEEPEST);
            }
            spend(ARRAY_BYTES);
            Array array = super.readNestedArray();
            depth--;
            return array;
        }

        @Override
        protected Array readCell(EntryHeader header) throws IOException {
            Expansion.check(file.toString(), (double) header.getNumElements() * ARRAY_BYTES);
            return super.readCell(header);
        }

        @Override
        protected Array[][] readValues(EntryHeader header, int fields, String[] names) throws IOException {
            Expansion.check(file.toString(), (double) header.getNumElements() * Math.max(1, fields) * ARRAY_BYTES);
            return super.readValues(header, fields, names);
        }
    }
}
