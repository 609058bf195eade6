namespace TsunamiPolicy.Runtime.Maps;

/// <summary>A place on the drawing, from its top left corner.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public double DistanceTo(Pixel other) => double.Hypot(X - other.X, Y - other.Y);

    public Pixel Toward(Pixel other, double share) => new(X + ((other.X - X) * share), Y + ((other.Y - Y) * share));
}

internal readonly record struct PixelBox(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public Pixel Center => new(Left + (Width / 2), Top + (Height / 2));

    public static PixelBox Around(Pixel center, double width, double height) =>
        new(center.X - (width / 2), center.Y - (height / 2), width, height);

    public PixelBox Grown(double margin) => new(Left - margin, Top - margin, Width + (2 * margin), Height + (2 * margin));

    public bool Holds(Pixel point) => point.X >= Left && point.X <= Right && point.Y >= Top && point.Y <= Bottom;

    public bool Holds(PixelBox other) => other.Left >= Left && other.Right <= Right && other.Top >= Top && other.Bottom <= Bottom;

    public bool Overlaps(PixelBox other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public Pixel NearestTo(Pixel point) => new(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Top, Bottom));
}
