package dev.serialised.benchmarks.document;

import java.nio.ByteBuffer;
import peers.flat.FlatArea;
import peers.flat.FlatCatalogue;
import peers.flat.FlatEvent;
import peers.flat.FlatPerformance;
import peers.flat.FlatPrice;
import peers.flat.FlatSeatCategory;

/** The queries in FlatBuffers. The JIT removes new accessors, so they beat reused ones. */
final class FlatCatalogues {
    private FlatCatalogues() {}

    static String lastEvent(ByteBuffer bytes) {
        FlatCatalogue catalogue = FlatCatalogue.getRootAsFlatCatalogue(bytes);
        long id = catalogue.performances(catalogue.performancesLength() - 1).eventId();
        return catalogue.eventsByKey(Long.toString(id)).name();
    }

    static long scan(ByteBuffer bytes) {
        FlatCatalogue catalogue = FlatCatalogue.getRootAsFlatCatalogue(bytes);
        long sum = 0;
        for (int i = 0, count = catalogue.eventsLength(); i < count; i++) {
            FlatEvent event = catalogue.events(i);
            sum += event.id() + event.name().length() + event.topicIdsLength() + event.subTopicIdsLength();
        }
        for (int i = 0, count = catalogue.performancesLength(); i < count; i++) {
            sum += scan(catalogue.performances(i));
        }
        return sum;
    }

    private static long scan(FlatPerformance performance) {
        long sum = performance.id()
                + performance.eventId()
                + performance.begins()
                + performance.venueCode().length();
        for (int i = 0, count = performance.pricesLength(); i < count; i++) {
            FlatPrice price = performance.prices(i);
            sum += price.amount() + price.audienceSubCategoryId() + price.seatCategoryId();
        }
        for (int i = 0, count = performance.seatCategoriesLength(); i < count; i++) {
            FlatSeatCategory category = performance.seatCategories(i);
            sum += category.seatCategoryId();
            for (int j = 0, areas = category.areasLength(); j < areas; j++) {
                FlatArea area = category.areas(j);
                sum += area.areaId() + area.blockIdsLength();
            }
        }
        return sum;
    }
}
