package org.emax.files.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.KrovakProjection;

/** Converts coordinates to degrees with Proj4J. */
final class Projections {
    /** As in EPSG:32611, urn:ogc:def:crs:EPSG::32611, an OGC address, or the last ID["EPSG",32611] of WKT. */
    private static final Pattern CODE = Pattern.compile("(?i)\\b(epsg|esri)[\\d.:/,\"' ]{0,20}?(\\d{4,6})\\b");

    private static final Pattern UNUSED_PARAMETERS = Pattern.compile("\\+(type|vunits|geoidgrids)=\\S+");

    /**
     * What Proj4J follows to a place kilometres from PROJ's, without a word: the polyconic projection, Mercator's with a
     * latitude of true scale, an oblique one in other units than metres, and units that it takes for metres.
     */
    private static final Pattern MISPLACED = Pattern.compile("\\+proj=poly\\b"
            + "|^(?=.*\\+proj=merc\\b).*\\+lat_ts=-?[0.]*[1-9]"
            + "|^(?=.*\\+proj=omerc\\b).*\\+to_meter="
            + "|\\+units=(?:link|fath|ch|us-ch|ind-\\w+)\\b");

    private Projections() {}

    static UnaryOperator<double[]> toDegrees(String crs) {
        CRSFactory factory = new CRSFactory();
        CoordinateReferenceSystem source = named(crs, factory);
        if (MISPLACED.matcher(source.getParameterString()).find()) {
            throw new IllegalArgumentException(
                    "its projection is not followed accurately; save the places in degrees, as EPSG:4326");
        }
        // Krovak's axes run south and west in some systems, which Proj4J would read as the far side of the origin.
        boolean isKrovak = source.getProjection() instanceof KrovakProjection;
        CoordinateTransform transform = new CoordinateTransformFactory()
                .createTransform(source, factory.createFromParameters("WGS84", "+proj=longlat +datum=WGS84"));
        return point -> {
            if (isKrovak && point[0] > 0 && point[1] > 0) {
                throw new IllegalArgumentException("the point is outside the projection");
            }
            try {
                ProjCoordinate degrees =
                        transform.transform(new ProjCoordinate(point[0], point[1]), new ProjCoordinate());
                return new double[] {degrees.x, degrees.y};
            } catch (Proj4jException | IllegalStateException outside) {
                throw new IllegalArgumentException("the point is outside the projection", outside);
            }
        };
    }

    private static CoordinateReferenceSystem named(String crs, CRSFactory factory) {
        Optional<String> code = CODE.matcher(crs)
                .results()
                .reduce((earlier, later) -> later)
                .map(found -> found.group(1) + ":" + found.group(2));
        try {
            if (crs.contains("+proj=")) {
                return factory.createFromParameters(
                        crs, UNUSED_PARAMETERS.matcher(crs).replaceAll("").strip());
            }
            return factory.createFromName(code.orElseThrow());
        } catch (RuntimeException unknown) {
            throw new IllegalArgumentException("it is neither a known EPSG code nor PROJ parameters", unknown);
        }
    }
}
