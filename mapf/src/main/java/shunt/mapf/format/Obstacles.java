package shunt.mapf.format;

import java.util.BitSet;
import shunt.mapf.model.Grid;

/** The blocked cells of a grid, row by row. */
public record Obstacles(int width, BitSet blocked) implements Grid.Terrain {
  @Override
  public boolean isFree(int x, int y) {
    return !blocked.get(y * width + x);
  }
}
