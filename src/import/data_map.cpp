#include "import/data_map.hpp"

#include "base/error.hpp"
#include "images/normal_map.hpp"

namespace shadelab {

const std::shared_ptr<const Image>& LateImage::decoded(MapKind kind) {
    std::shared_ptr<const Image>& known = images_[kind];
    try {
        if (!known && failure_.empty()) {
            Image image = decodeImage(bytes_, exif_);
            known = std::make_shared<const Image>(kind == MapKind::Normals ? asNormalMap(std::move(image))
                                                                           : std::move(image));
        }
    } catch (const Error& error) {
        failure_ = error.what();
    }
    if (!known) throw Error(failure_);
    return known;
}

}  // namespace shadelab
