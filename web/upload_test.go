package web

import (
	"html"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestAnUploadOffersMenusAndNamesNoFlag(t *testing.T) {
	s, key := siteWithHillLine(t)
	const twoNames = "Location,Name,MP,Siding\nKansas,Alder,0,0\nOklahoma,Birch,8,6000\nTexas,Cedar,16,0\n"
	key.upload("territory", "line.csv", twoNames).want(http.StatusOK, `name="column.station"`, "Name: Alder, Birch, Cedar").without("data-text")
	key.upload("territory", "line.csv", twoNames, "column.station", "2").want(http.StatusOK, "id: alder-cedar", "How the sheet was read")
	key.upload("territory", "line.csv", strings.Replace(hillStations, "milepost", "where", 1)).
		want(http.StatusBadRequest, "no column for milepost", `name="column.milepost"`).without("--")

	book := excelize.NewFile()
	for _, name := range []string{"Days", "Nights"} {
		_, err := book.NewSheet(name)
		s.must(err)
		s.must(book.SetSheetRow(name, "A1", &[]string{"train", "from", "to", "ready"}))
		s.must(book.SetSheetRow(name, "A2", &[]string{name, "Aspen", "Cedar", "8:00"}))
	}
	file, err := book.WriteToBuffer()
	s.must(err)
	asked := key.upload("scenario", "trains.xlsx", file.String()).want(http.StatusBadRequest, `<select name="sheet"`, "Days, Nights")
	asked.without("--sheet")
	asked.without("comes nearest")
	key.upload("scenario", "trains.xlsx", file.String(), "sheet", "Nights", "columns-of", "Days", "column.train", "2").want(http.StatusOK, "{id: Nights,")
}

func TestTheSameSheetOffersToReplaceWhatItMade(t *testing.T) {
	_, key := siteWithHillLine(t)
	opened := func(a answer) string {
		return html.UnescapeString(regexp.MustCompile(`data-text="([^"]*)"`).FindStringSubmatch(a.body)[1])
	}
	const offer = "Saving replaces it"
	line := opened(key.upload("territory", "line.csv", strings.ReplaceAll(hillStations, "Aspen", "Ash")).want(http.StatusOK))
	key.sendText("/api/territories", strings.NewReplacer("id: ash-cedar", "id: mine", "name: Ash – Cedar", "name: My own").Replace(line)).want(http.StatusCreated)
	key.upload("territory", "line.csv", strings.NewReplacer("Aspen", "Ash", "6000", "7000").Replace(hillStations)).
		want(http.StatusOK, offer, `data-id="mine"`, "id: mine", "name: My own", "feet: 7000")
	key.upload("territory", "line.csv", strings.ReplaceAll(hillStations, "Aspen", "Elm")).want(http.StatusOK).without(offer)

	key.sendText("/api/scenarios", opened(key.upload("scenario", "days.csv", hillTrains))).want(http.StatusCreated)
	nights := strings.Replace(hillTrains, "8:10", "20:10", 1)
	key.upload("scenario", "days.csv", nights).want(http.StatusOK, offer, `data-id="hill-trains"`)
	key.upload("scenario", "days (1).csv", hillTrains).want(http.StatusOK, offer)
	key.upload("scenario", "nights.csv", nights).want(http.StatusOK, "id: hill-trains-2", "(nights)").without(offer)
}
