package shunt.mapf.prove.grow.formula;

/** An int for each key and time, 0 until set. Each key stores only the span of times in use. */
final class TimeTable {
  /** Each row is its first time, then the values from that time on. */
  private final int[][] rows;

  TimeTable(int keys) {
    rows = new int[keys][];
  }

  int get(int key, int time) {
    int[] row = rows[key];
    if (row == null) {
      return 0;
    }
    int index = time - row[0] + 1;
    return index >= 1 && index < row.length ? row[index] : 0;
  }

  void set(int key, int time, int value) {
    if (rows[key] == null) {
      rows[key] = new int[] {time, 0, 0, 0};
    }
    if (time < firstTime(key) || time >= endTime(key)) {
      widen(key, time);
    }
    rows[key][time - firstTime(key) + 1] = value;
  }

  int firstTime(int key) {
    return rows[key] == null ? 0 : rows[key][0];
  }

  /** Returns a time after every one that is set. */
  int endTime(int key) {
    return rows[key] == null ? 0 : rows[key][0] + rows[key].length - 1;
  }

  private void widen(int key, int time) {
    int[] old = rows[key];
    int first = Math.min(old[0], time);
    int end = time < old[0] ? endTime(key) : time + 4;
    int[] row = new int[end - first + 1];
    row[0] = first;
    System.arraycopy(old, 1, row, old[0] - first + 1, old.length - 1);
    rows[key] = row;
  }
}
