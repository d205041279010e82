#pragma once

#include "diagrams/column.hpp"

namespace shadelab {

/// A ray that enters a medium of that index, beside one that leaves it, both so many degrees to the left of N.
void drawSnell(Column& column, double ior, double degrees);

}  // namespace shadelab
