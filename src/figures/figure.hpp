#pragma once

#include "render/renderer.hpp"
#include "scene/motion.hpp"

namespace shadelab {

struct FigureOptions {
    ivec2 size{1280, 720};
    Backdrop backdrop = Backdrop::Opaque;
};

/// Throws an Error for a size past the limit.
void checkPictureSize(ivec2 size);

/// Draws at full quality. Throws an Error where the window would carry on, as for a shader that does not compile.
void drawOrFail(Renderer& renderer, const Scene& scene, const FigureOptions& options);

/// The same, read back and with its views' labels.
Image renderFigure(Renderer& renderer, const Scene& scene, const FigureOptions& options);

/// A PNG that carries its scene, with file names relative to the picture.
void saveFigure(Renderer& renderer, const Scene& scene, const FigureOptions& options, const Path& file);

/// Saves one of `count` frames that make a loop of the motion: "turn.png" becomes "turn-0001.png" for frame 0.
void saveFrame(Renderer& renderer, const Scene& scene, const Motion& motion, const FigureOptions& options,
               const Path& file, int frame, int count);
Path frameFile(const Path& file, int frame);

}  // namespace shadelab
