package shunt.bench.sweep.jobs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shunt.mapf.cli.process.UsageException;

/** One of several disjoint parts of a list, counted from 1. */
public record Shard(int index, int count) {
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new UsageException("--shard expects I/N with I from 1 to N, not '" + text + "'");
  }

  public <T> List<T> of(List<T> all) {
    return IntStream.iterate(index - 1, i -> i < all.size(), i -> i + count)
        .mapToObj(all::get)
        .toList();
  }
}
