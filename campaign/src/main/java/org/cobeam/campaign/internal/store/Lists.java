package org.cobeam.campaign.internal.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists and maps in journal records: a count, then the items. */
final class Lists {
    private Lists() {}

    interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    interface ItemReader<T> {
        T read() throws IOException;
    }

    static <T> void write(DataOutput out, Collection<T> items, ItemWriter<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }

    static <T> List<T> read(DataInput in, ItemReader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reader.read());
        }
        return items;
    }

    static <T> void writeMap(DataOutput out, Map<String, T> map, ItemWriter<T> writer) throws IOException {
        write(out, map.entrySet(), entry -> {
            out.writeUTF(entry.getKey());
            writer.write(entry.getValue());
        });
    }

    static <T> Map<String, T> readMap(DataInput in, ItemReader<T> reader) throws IOException {
        Map<String, T> map = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            map.put(in.readUTF(), reader.read());
        }
        return map;
    }
}
