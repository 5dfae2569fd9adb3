package shunt.mapf.file.instance;

import java.nio.file.Path;
import shunt.mapf.format.InstancePart;
import shunt.mapf.format.ros.RosMap;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Grid;

/** Gives what a file holds of an instance: from the file, unless a subclass has it at hand. */
public class PartSource {
  public InstancePart read(Path path, Warnings warnings) throws ReadException {
    return InstanceFormat.read(path, warnings);
  }

  public Grid cut(RosMap map, double cellSize, Warnings warnings) throws ReadException {
    return map.cut(cellSize, warnings);
  }
}
