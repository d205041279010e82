#pragma once

#include "lessons/lesson.hpp"

#include <span>

namespace shadelab {

/// File names in the text are relative to `folder`. Every step is tried, so a lesson that opens cannot fail in class.
Lesson parseLesson(std::string text, const Path& folder);
std::string formatLesson(const Lesson& lesson, const Path& folder);

/// Whether JSON text is a lesson rather than a scene.
bool isLessonText(std::string text);

Lesson loadLesson(const Path& file);

/// In teaching order.
std::span<const Lesson> builtInLessons();

/// By a built-in lesson's name or number, or a file's path.
Lesson findLesson(const std::string& name);

}  // namespace shadelab
