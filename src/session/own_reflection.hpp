#pragma once

#include "draw/rich_text.hpp"
#include "session/lab.hpp"

/// Editing the student's own reflection function.
namespace shadelab {

/// The selected view if it runs custom code, or else the first that does. Null when none does.
const LoadedView* ownReflectionView(const Lab& lab);

/// Shows it beside the built-in one.
void startOwnReflection(Lab& lab);
/// In place of the code.
void useExample(Lab& lab, const std::string& name);
void setOwnCode(Lab& lab, const std::string& code);
/// Between the two side by side and their difference.
void toggleGrading(Lab& lab);

/// What stands under the editor. `error` is the compiler's.
RichText verdictOnCode(const Style& style, const LoadedView& view, const std::string& error);

}  // namespace shadelab
