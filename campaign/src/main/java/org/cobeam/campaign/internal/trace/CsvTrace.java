package org.cobeam.campaign.internal.trace;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.cobeam.campaign.internal.store.CsvFile;
import org.cobeam.campaign.internal.store.Json;
import org.cobeam.mac.spi.Traces;

/** A trace as CSV, with a column for each component of its event record. */
final class CsvTrace extends TraceFile {
    private final String source;
    private final RecordComponent[] columns;
    private final CsvFile file;

    CsvTrace(Path path, String source) throws IOException {
        this.source = source;
        columns = new Traces().named(source).eventType().getRecordComponents();
        file = new CsvFile(path);
        file.texts(Arrays.stream(columns)
                        .map(column -> Json.snakeCase(column.getName()))
                        .toList())
                .endRow();
    }

    @Override
    String source() {
        return source;
    }

    @Override
    void write(Record event) throws IOException {
        for (RecordComponent column : columns) {
            Object value;
            try {
                value = column.getAccessor().invoke(event);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("trace events must be public records", e);
            }
            if (value instanceof Double real) {
                file.number(real);
            } else if (value instanceof Number whole) {
                file.whole(whole.longValue());
            } else if (value instanceof Boolean flag) {
                file.whole(flag ? 1 : 0);
            } else {
                file.text(
                        value instanceof Enum<?> constant
                                ? constant.name().toLowerCase(Locale.ROOT)
                                : value.toString());
            }
        }
        file.endRow();
    }

    @Override
    void commit() throws IOException {
        file.commit();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
