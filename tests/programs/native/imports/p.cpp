namespace game {
long limit = 200;
struct Piece { int rank; };
long twice(long n) { return 2 * n; }
namespace rules { long moves = 40; }
inline namespace v2 { long version = 2; }
}
namespace other { long limit = 300; }
namespace short_for = game::rules;
long limit = 100;
extern "C" void stop() {}
template <typename T, int N> T scaled(T value)
{
	stop();
	return value * N;
}
int main()
{
	long seen = short_for::moves + game::version;
	{
		using other::limit;
		using game::twice;
		using game::Piece;
		Piece piece;
		piece.rank = twice(limit);
		stop();
	}
	stop();
	return scaled<short, -3>(0);
}
