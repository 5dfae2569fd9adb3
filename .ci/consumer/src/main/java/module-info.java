module consumer {
  requires shunt.mapf;
}
