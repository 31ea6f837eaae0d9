// GML (Himsolt, "GML: A portable Graph File Format"): keys with values, and lists in brackets.
#pragma once

#include "graph_file.hpp"

namespace pathcolor::formats {

// The labels of the result are the nodes' ids; `node_texts` and `names` point into `text`.
GraphFile read_gml(std::string_view text);

}  // namespace pathcolor::formats
