#include <core/complex/vector_addition.h>
#include <iostream>

int main()
{
    using namespace pitchsail;
    const Complex tones{{2, Hertz(468), Phase(0)}, {1.3, Hertz(585), Phase(216)}};
    if (const std::optional<Hertz> pitch = computePitch(tones).pitch())
        std::cout << pitch->value() << " Hz\n";
}
