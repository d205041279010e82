#pragma once

#include "session/link.hpp"

/// A place in a browser's history. It is like a link, but leaves the user's work to the store, so that going back to it
/// shows that work as it is now.
namespace shadelab {

/// Call it once the lab's working copy has kept the work.
std::string formatVisit(const Lab& lab, ReadingPanel reading = ReadingPanel::Shut);

/// The start-up scene stands in for a document that has been removed. Throws an Error for a damaged visit.
Link parseVisit(const Store& store, const std::string& text);

}  // namespace shadelab
