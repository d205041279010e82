#pragma once

#include "render/renderer.hpp"
#include "scene/motion.hpp"
#include "world/assets.hpp"

namespace shadelab {

struct FigureOptions {
    ivec2 size{1280, 720};
    Backdrop backdrop = Backdrop::Opaque;
};

/// Throws an Error for a size past the limit.
void checkPictureSize(ivec2 size);

enum class ReportFormat { AsText, AsJson };

/// Makes pictures apart from the one on show: exports, thumbnails and measurements.
class FigureRenderer {
public:
    explicit FigureRenderer(Assets& sceneAssets) : assets(sceneAssets) {}

    /// At full quality. Throws an Error where the window would carry on, as for a missing model or a shader that does
    /// not compile.
    LoadedScene draw(const Scene& scene, const FigureOptions& options);
    /// The same, read back and with its views' labels.
    Image figure(const Scene& scene, const FigureOptions& options);
    /// A PNG that carries its scene, with file names relative to the picture.
    void save(const Scene& scene, const FigureOptions& options, const Path& file);
    /// Saves one of `count` frames that make a loop of the motion.
    void saveFrame(const Scene& scene, const Motion& motion, const FigureOptions& options, const Path& file, int frame,
                   int count);

    /// Why a pixel of the picture has its colour.
    std::string explain(const Scene& scene, ivec2 size, ivec2 pixel, ReportFormat format);

    Assets& assets;
    Renderer renderer;
};

/// "turn.png" becomes "turn-0001.png" for frame 0.
Path frameFile(const Path& file, int frame);

}  // namespace shadelab
