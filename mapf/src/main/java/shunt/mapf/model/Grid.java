package shunt.mapf.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A four-connected grid. Its vertices are the free cells, numbered row by row. A cell is (x, y):
 * column, then row, from the top left. A grid with a {@link Frame} counts from that frame's origin.
 */
public final class Grid extends Graph {
  private static final int BLOCKED = -1;

  /** Tells which cells of a grid are free. */
  @FunctionalInterface
  public interface Terrain {
    /** Returns whether agents may stand on column {@code x} of row {@code y}. */
    boolean isFree(int x, int y);
  }

  private final int width;
  private final int[] vertexOfCell;
  private final int[] cellOfVertex;
  private final @Nullable Frame frame;
  private final @Nullable MapImage image;

  private Grid(int width, int[] vertexOfCell, int[] cellOfVertex, Adjacency edges) {
    super(edges, edges);
    this.width = width;
    this.vertexOfCell = vertexOfCell;
    this.cellOfVertex = cellOfVertex;
    frame = null;
    image = null;
  }

  private Grid(Grid cells, Frame frame, @Nullable MapImage image) {
    super(cells);
    width = cells.width;
    vertexOfCell = cells.vertexOfCell;
    cellOfVertex = cells.cellOfVertex;
    this.frame = Objects.requireNonNull(frame, "frame");
    this.image = image;
  }

  /**
   * Returns a grid drawn as rows of {@code .} for free cells and {@code @} for blocked ones.
   *
   * @throws IllegalArgumentException if there is no cell, rows differ in length, or another
   *     character occurs
   */
  public static Grid of(String... rows) {
    int width = rows.length == 0 ? 0 : rows[0].length();
    for (int y = 0; y < rows.length; y++) {
      if (rows[y].length() != width) {
        throw new IllegalArgumentException(
            "row " + y + " has " + rows[y].length() + " cells, but row 0 has " + width);
      }
    }
    return of(width, rows.length, (x, y) -> isFreeSymbol(rows[y].charAt(x), x, y));
  }

  /**
   * Returns a grid whose free cells are those that {@code terrain} names.
   *
   * @throws IllegalArgumentException if it has no cell, or more than {@link Limits#MAX_VERTICES}
   */
  public static Grid of(int width, int height, Terrain terrain) {
    if (width < 1 || height < 1 || (long) width * height > Limits.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "a grid has 1 to " + Limits.MAX_VERTICES + " cells, not " + width + " x " + height);
    }
    int[] vertexOfCell = new int[width * height];
    int vertices = 0;
    for (int cell = 0; cell < vertexOfCell.length; cell++) {
      vertexOfCell[cell] = terrain.isFree(cell % width, cell / width) ? vertices++ : BLOCKED;
    }
    int[] cellOfVertex = new int[vertices];
    for (int cell = 0; cell < vertexOfCell.length; cell++) {
      if (vertexOfCell[cell] != BLOCKED) {
        cellOfVertex[vertexOfCell[cell]] = cell;
      }
    }
    return new Grid(width, vertexOfCell, cellOfVertex, edges(width, vertexOfCell, cellOfVertex));
  }

  private static boolean isFreeSymbol(char symbol, int x, int y) {
    if (symbol != '.' && symbol != '@') {
      throw new IllegalArgumentException(
          "cell " + name(x, y) + " is '" + symbol + "'; use '.' for free and '@' for blocked");
    }
    return symbol == '.';
  }

  private static Adjacency edges(int width, int[] vertexOfCell, int[] cellOfVertex) {
    int[] offsets = new int[cellOfVertex.length + 1];
    int[] neighbors = new int[4 * cellOfVertex.length];
    int[] around = new int[4];
    int size = 0;
    for (int v = 0; v < cellOfVertex.length; v++) {
      int cell = cellOfVertex[v];
      around[0] = cell >= width ? vertexOfCell[cell - width] : BLOCKED;
      around[1] = cell % width > 0 ? vertexOfCell[cell - 1] : BLOCKED;
      around[2] = cell % width < width - 1 ? vertexOfCell[cell + 1] : BLOCKED;
      around[3] = cell + width < vertexOfCell.length ? vertexOfCell[cell + width] : BLOCKED;
      for (int neighbor : around) {
        if (neighbor != BLOCKED) {
          neighbors[size++] = neighbor;
        }
      }
      offsets[v + 1] = size;
    }
    return new Adjacency(offsets, Arrays.copyOf(neighbors, size));
  }

  /** Returns the same cells, laid out in the world. */
  public Grid in(Frame frame) {
    return new Grid(this, frame, null);
  }

  /** Returns the same cells, laid out in the world, with the picture that they were cut from. */
  public Grid in(Frame frame, MapImage image) {
    return new Grid(this, frame, Objects.requireNonNull(image, "image"));
  }

  /** Returns where the grid lies in the world, if it is a robot's map. */
  public Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  /** Returns the picture that the grid was cut from. Only a grid with a frame has one. */
  public Optional<MapImage> image() {
    return Optional.ofNullable(image);
  }

  @Override
  public Optional<Point> position(int vertex) {
    return frame == null ? Optional.empty() : Optional.of(frame.centre(x(vertex), y(vertex)));
  }

  /** Returns the number of columns. */
  public int width() {
    return width;
  }

  /** Returns the number of rows. */
  public int height() {
    return vertexOfCell.length / width;
  }

  /** Returns whether (x, y) lies on the grid, free or blocked. */
  public boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height();
  }

  /** Returns whether (x, y) lies on the grid and is free. */
  public boolean isFree(int x, int y) {
    return contains(x, y) && vertexOfCell[y * width + x] != BLOCKED;
  }

  /**
   * Returns the vertex of a free cell.
   *
   * @throws IllegalArgumentException if the cell is blocked or off the grid
   */
  public int vertex(int x, int y) {
    if (!isFree(x, y)) {
      throw new IllegalArgumentException(
          "cell " + name(x, y) + (contains(x, y) ? " is blocked" : " is off the grid"));
    }
    return vertexOfCell[y * width + x];
  }

  /** Returns the column of a vertex. */
  public int x(int vertex) {
    return cellOfVertex[vertex] % width;
  }

  /** Returns the row of a vertex. */
  public int y(int vertex) {
    return cellOfVertex[vertex] / width;
  }

  @Override
  public String name(int vertex) {
    return name(x(vertex), y(vertex));
  }

  private static String name(int x, int y) {
    return "(" + x + "," + y + ")";
  }
}
