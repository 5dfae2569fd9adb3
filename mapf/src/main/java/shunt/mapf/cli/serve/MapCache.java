package shunt.mapf.cli.serve;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import shunt.mapf.file.instance.InstanceFormat;
import shunt.mapf.format.InstancePart;
import shunt.mapf.format.ros.RosMap;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Grid;
import shunt.mapf.problem.Atlas;

/**
 * Keeps parsed files, and for each map its {@link Atlas}, within a bound on their memory. A file is
 * known by its name and all its bytes, as a time stamp can miss a change. Where a run needs the
 * heap, the collector empties the cache first.
 */
final class MapCache {
  /** So a stream of small maps that never come again leaves the heap level. */
  private static final int MAX_ENTRIES = 128;

  private static final int MAX_FILE_BYTES = 1 << 26;
  private static final int BYTES_PER_AGENT = 200;

  private static final class Key {
    /** The file's name, with whatever else its reading depends on. */
    final Object name;

    final byte[] content;
    final int hash;

    Key(Object name, byte[] content) {
      this.name = name;
      this.content = content;
      CRC32 checksum = new CRC32();
      checksum.update(content);
      hash = (int) checksum.getValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && name.equals(key.name)
          && Arrays.equals(content, key.content);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private record Entry(InstancePart part, Warnings warnings, @Nullable Atlas atlas, long ownBytes) {
    /** Returns the entry's bytes once it has dropped distances to fit, as far as that helps. */
    long shrinkTo(long capacity) {
      return ownBytes + (atlas == null ? 0 : atlas.shrinkTo(capacity - ownBytes));
    }
  }

  private interface Reading {
    InstancePart read(Warnings warnings) throws ReadException;
  }

  private final long capacity;
  private SoftReference<Map<Key, Entry>> entries = new SoftReference<>(null);

  MapCache(long capacity) {
    this.capacity = capacity;
  }

  boolean couldHold(long fileBytes) {
    return fileBytes <= Math.min(capacity, MAX_FILE_BYTES);
  }

  /** Returns what a file of this content holds, without parsing it if that has been done. */
  InstancePart read(Path name, byte[] content, Warnings warnings) throws ReadException {
    return get(new Key(name, content), found -> parse(name, content, found), warnings);
  }

  /** Returns the grid of a ROS map whose image has this content. */
  Grid cut(RosMap map, double cellSize, byte[] image, Warnings warnings) throws ReadException {
    Reading reading =
        found -> new InstancePart(map.file(), map.cut(cellSize, image, found), null, null);
    Key key = new Key(List.of(map, cellSize), image);
    return (Grid) Objects.requireNonNull(get(key, reading, warnings).graph());
  }

  private InstancePart get(Key key, Reading reading, Warnings warnings) throws ReadException {
    Entry entry = find(key);
    if (entry == null) {
      Warnings found = new Warnings();
      InstancePart part = reading.read(found);
      long agents = part.agents() == null ? 0 : part.agents().size();
      Atlas atlas = part.graph() == null ? null : Atlas.keep(part.graph());
      entry = new Entry(part, found, atlas, key.content.length + BYTES_PER_AGENT * agents);
      add(key, entry);
    }
    warnings.addAll(entry.warnings());
    return entry.part();
  }

  static InstancePart parse(Path name, byte[] content, Warnings warnings) throws ReadException {
    InputStream bytes = new ByteArrayInputStream(content);
    return InstanceFormat.read(TextFile.open(name, bytes, TextFile.MAX_INSTANCE_LENGTH), warnings);
  }

  private synchronized @Nullable Entry find(Key key) {
    return entries().get(key);
  }

  private synchronized void add(Key key, Entry entry) {
    entries().put(key, entry);
  }

  /**
   * Keeps what was used last and fits, and returns its bytes. Runs add distances, so it is called
   * after each.
   */
  synchronized long trim() {
    Map<Key, Entry> kept = entries();
    List<Map.Entry<Key, Entry>> oldestFirst = new ArrayList<>(kept.entrySet());
    long room = capacity;
    int places = MAX_ENTRIES;
    for (int i = oldestFirst.size() - 1; i >= 0; i--) {
      long bytes = oldestFirst.get(i).getValue().shrinkTo(room);
      if (bytes <= room && places > 0) {
        room -= bytes;
        places--;
      } else {
        kept.remove(oldestFirst.get(i).getKey());
      }
    }
    return capacity - room;
  }

  /** Returns the entries, the least recently used first. */
  private Map<Key, Entry> entries() {
    Map<Key, Entry> kept = entries.get();
    if (kept == null) {
      kept = new LinkedHashMap<>(16, 0.75f, true);
      entries = new SoftReference<>(kept);
    }
    return kept;
  }
}
